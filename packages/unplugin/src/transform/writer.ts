import type { Node } from "oxc-parser";
import { Edits } from "./edits.js";

/** The runtime's exports. */
export type Helper = keyof typeof import("../runtime/index.js");

/** What each part of the rewrite writes with. */
export abstract class Writer {
  readonly edits = new Edits();
  readonly helpers = new Set<Helper>();
  readonly code: string;
  /** The variable of an async function's call, and the start of every other name that is added. */
  readonly call: string;

  constructor(code: string) {
    this.code = code;
    // A library may have been rewritten in its own build, and have lost the mark there.
    let name = "$coscope";
    while (code.includes(name)) name += "$";
    this.call = name;
  }

  abstract visit(node: Node | null | undefined): void;

  localNameOf(helper: Helper): string {
    return `${this.call}_${helper}`;
  }

  use(helper: Helper): string {
    this.helpers.add(helper);
    return this.localNameOf(helper);
  }

  get resume(): string {
    return `${this.use("resume")}(${this.call})`;
  }

  get leave(): string {
    return `${this.use("leave")}(${this.call})`;
  }

  wrap(node: Node, before: string, after: string): void {
    this.edits.insert(node.start, before);
    this.visit(node);
    this.edits.insert(node.end, after);
  }
}
