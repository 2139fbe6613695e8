import {
  type ArrowFunctionExpression,
  type BlockStatement,
  type ForOfStatement,
  type ForStatement,
  type Function as FunctionNode,
  type Node,
  type VariableDeclaration,
} from "oxc-parser";
import { rewriteCallbacks } from "./callbacks.js";
import { rewriteAwaitedImport, rewriteImportThen } from "./dynamic-imports.js";
import { freeFunctionNames } from "./function-names.js";
import { childrenOf, isNamedByItsPlace, isPlain, isUsing, mayEndAtLineBreak } from "./syntax.js";
import { Writer, type Helper } from "./writer.js";

/** The async function that the walk is in. */
interface Body {
  readonly isGenerator: boolean;
  /** How many places it may pause at, so far. */
  pauses: number;
}

/** Walks a program once, and records the edits that keep the current frame across each pause. */
export class Rewriter extends Writer {
  #body: Body | undefined;
  /** The innermost node that `visit` is in. */
  #visited: Node | undefined;
  #names = 0;

  /** `start` is where a statement begins with its labels, which must stay next to their loop. */
  override visit(node: Node | null | undefined, start?: number): void {
    if (!node) return;
    const parent = this.#visited;
    this.#visited = node;
    const isImport = !!this.#body && rewriteAwaitedImport(this, node, parent);
    if (!isImport) this.#rewrite(node, start);
    this.#visited = parent;
    if (isImport) return void (this.#body as Body).pauses++;
    // A bracket that now ends the statement would run on into a line that starts with another.
    if (this.edits.lastPosition === node.end && mayEndAtLineBreak(node, this.code))
      this.edits.insert(node.end, ";");
  }

  #rewrite(node: Node, start?: number): void {
    switch (node.type) {
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return this.#visitFunction(node);
      case "CallExpression":
        if (rewriteImportThen(this, node) || rewriteCallbacks(this, node)) return;
        break;
      case "LabeledStatement":
        return this.visit(node.body, start ?? node.start);
      case "ForStatement":
        if (this.#body && isUsing(node.init))
          return this.#visitForUsing(node, node.init, start ?? node.start);
        return this.#visitLoop(node, node.init);
      case "ForInStatement":
        return this.#visitLoop(node, node.left);
    }
    const body = this.#body;
    if (!body) return this.#visitChildren(node);
    switch (node.type) {
      case "AwaitExpression":
        return this.#visitPause(node, node.argument, "pause");
      case "YieldExpression":
        return this.#visitPause(node, node.argument, node.delegate ? "iterate" : "pause");
      case "ReturnStatement":
        // An async generator awaits what it returns.
        if (!body.isGenerator || !node.argument) return this.#visitResult(node.argument);
        body.pauses++;
        return this.wrap(node.argument, ` ${this.use("pause")}(${this.call},(`, "))");
      case "TryStatement": {
        const before = body.pauses;
        this.visit(node.block);
        if (node.handler) {
          this.#visitPattern(node.handler.param, body.pauses > before);
          this.#visitBlock(node.handler.body, body.pauses > before);
        }
        return node.finalizer ? this.#visitBlock(node.finalizer, body.pauses > before) : undefined;
      }
      case "BlockStatement":
        return this.#visitBlock(node, false);
      case "ForOfStatement":
        return this.#visitForOf(node, body, start ?? node.start);
      case "VariableDeclaration":
        return isUsing(node) ? this.#visitUsing(node) : this.#visitChildren(node);
      default:
        return this.#visitChildren(node);
    }
  }

  #visitChildren(node: Node): void {
    for (const child of childrenOf(node)) this.visit(child);
  }

  /** A declaration in a loop's head is no statement, and takes no semicolon. */
  #visitLoop(node: Node, head: Node | null): void {
    for (const child of childrenOf(node))
      if (child === head) this.#rewrite(child);
      else this.visit(child);
  }

  #visitFunction(node: FunctionNode | ArrowFunctionExpression): void {
    const outer = this.#body;
    this.#body = undefined;
    for (const parameter of node.params) this.visit(parameter);
    if (node.async && node.body) this.#visitBody(node.body, node);
    else this.visit(node.body);
    this.#body = outer;
  }

  #visitBody(node: Node, { generator, params }: FunctionNode | ArrowFunctionExpression): void {
    const body = (this.#body = { isGenerator: generator, pauses: 0 });
    const statements = node.type === "BlockStatement" ? node.body : undefined;
    const directive = statements?.findLast((each) => "directive" in each && each.directive != null);
    const open = this.edits.insert(directive?.end ?? node.start + (statements ? 1 : 0));
    if (statements) for (const statement of statements) this.visit(statement);
    else this.#visitResult(node);
    if (body.pauses === 0) return;
    open.text = `${statements ? ";" : "{"}const ${this.call}=${this.use("enter")}(${generator ? "true" : ""});try{`;
    open.text += statements ? freeFunctionNames(statements, params, this.edits) : "return(";
    const close = `}finally{${this.leave}}`;
    this.edits.insert(node.end - (statements ? 1 : 0), statements ? close : `)${close}}`);
  }

  #visitResult(node: Node | null): void {
    if (!node || isPlain(node) || node.type === "AwaitExpression") return this.visit(node);
    this.wrap(node, ` ${this.use("carry")}((`, "))");
  }

  #visitPause(node: Node, operand: Node | null, helper: Helper): void {
    (this.#body as Body).pauses++;
    this.edits.insert(node.start, `${this.use("resume")}(${this.call},`);
    const call = ` ${this.use(helper)}(${this.call}`;
    if (operand) this.wrap(operand, `${call},`, "))");
    else this.edits.insert(node.end, `${call}))`);
  }

  /** A rejection leaves an `await` without passing through `resume`, and may land here. */
  #visitBlock(node: BlockStatement, mayBePaused: boolean): void {
    if (mayBePaused) this.edits.insert(node.start + 1, `${this.resume};`);
    const awaitsDisposal = node.body.some((each) => isUsing(each) && each.kind === "await using");
    if (awaitsDisposal) this.edits.insert(node.start + 1, "try{");
    for (const statement of node.body) this.visit(statement);
    if (awaitsDisposal) this.edits.insert(node.end - 1, `}finally{${this.resume}}`);
  }

  /** The defaults of a `catch`'s or a loop's pattern run before its block does. */
  #visitPattern(node: Node | null | undefined, mayBePaused: boolean): void {
    if (!node || !mayBePaused) return this.visit(node);
    const resumeIn = (expression: Node): void =>
      isNamedByItsPlace(expression)
        ? this.visit(expression)
        : this.wrap(expression, `(${this.resume},`, ")");
    const parts: (Node | null)[] = [];
    if (node.type === "VariableDeclaration") parts.push(node.declarations[0].id);
    else if (node.type === "ObjectPattern") parts.push(...node.properties);
    else if (node.type === "ArrayPattern") parts.push(...node.elements);
    else if (node.type === "AssignmentPattern") parts.push(node.left);
    else if (node.type === "RestElement") parts.push(node.argument);
    else if (node.type === "Property") parts.push(node.value);
    else this.visit(node);
    if (node.type === "Property" && node.computed) resumeIn(node.key);
    for (const part of parts) this.#visitPattern(part, true);
    if (node.type === "AssignmentPattern") resumeIn(node.right);
  }

  #visitForOf(node: ForOfStatement, body: Body, start: number): void {
    const { left } = node;
    const before = body.pauses;
    if (node.await) {
      body.pauses++;
      this.edits.insert(start, "try{");
    }
    if (isUsing(left)) this.edits.replace(left.start, left.declarations[0].start, "const ");
    else this.#visitPattern(left, node.await);
    if (node.await) this.wrap(node.right, ` ${this.use("iterate")}(${this.call},`, ")");
    else this.visit(node.right);
    const open = this.edits.insert(node.body.start);
    const disposal = isUsing(left) ? `${this.#disposerOf(left, left.declarations[0].id)};` : "";
    this.visit(node.body);
    if (body.pauses === before) return;
    // The `finally` has the frame back before the loop closes its iterator.
    open.text = `{${node.await ? `${this.resume};` : ""}try{${disposal}`;
    this.edits.insert(node.body.end, `}finally{${this.resume}}}`);
    if (node.await) this.edits.insert(node.end, `}finally{${this.resume}}`);
  }

  /** The declaration becomes statements, which a loop's head cannot hold, so it moves out in front. */
  #visitForUsing(node: ForStatement, init: VariableDeclaration, start: number): void {
    this.edits.replace(start, init.start, "try{");
    this.#visitUsing(init);
    this.edits.insert(init.end, `;${this.code.slice(start, init.start)}`);
    for (const part of [node.test, node.update, node.body]) this.visit(part);
    this.edits.insert(node.end, `}finally{${this.resume}}`);
  }

  /** `using a = x, b = y` becomes `const a = x; using $1 = disposer(a); const $2 = 0, b = y; ...`. */
  #visitUsing(node: VariableDeclaration): void {
    this.edits.replace(node.start, node.declarations[0].start, "const ");
    for (const declarator of node.declarations) {
      this.visit(declarator.init);
      const goesOn =
        declarator === node.declarations.at(-1) ? ";" : `;const ${this.call}${this.#names++}=0`;
      this.edits.insert(declarator.end, `;${this.#disposerOf(node, declarator.id)}${goesOn}`);
    }
  }

  #disposerOf({ kind }: VariableDeclaration, id: Node): string {
    (this.#body as Body).pauses++;
    const { name } = id as { name: string };
    return `${kind} ${this.call}${this.#names++}=${this.use("disposer")}(${this.call},${name},${kind !== "using"})`;
  }
}
