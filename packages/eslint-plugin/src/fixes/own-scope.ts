/** How a fix refers to a body's own scope or signal. It adds the parameter if the body has none. */
import type { TSESTree } from "@typescript-eslint/utils";
import type { Body } from "../api/bodies.js";
import { parametersOf, type Values } from "../api/values.js";
import { propertyOf, type Fn, type Node, type Source } from "../syntax/nodes.js";
import { variableAt, variableOf } from "../syntax/variables.js";
import { coreExport } from "./imports.js";
import { addItem, freeName, type Edit, type Fixer, type Reference } from "./names.js";

function inSight(source: Source, id: Node | undefined, place: Node): Reference | undefined {
  if (id?.type !== "Identifier") return undefined;
  const isVisible = variableAt(source, place, id.name) === variableOf(source, id);
  return isVisible ? { text: id.name, edits: [] } : undefined;
}

/** Makes `text` the parameter at `index`, with unused ones before it. It cannot follow a rest. */
function addParameter(
  source: Source,
  fixer: Fixer,
  fn: Fn,
  index: number,
  text: string,
): Edit[] | undefined {
  const last = fn.params.at(-1);
  if (last?.type === "RestElement") return undefined;
  const missing = Array.from({ length: index - parametersOf(fn).length }, (_, at) =>
    freeName(source, fn, "_".repeat(at + 1)),
  );
  const added = [...missing, text].join(", ");
  const isBracket = ({ value }: TSESTree.Token): boolean => value === "(";
  if (!last) {
    const before = fn.typeParameters ?? fn.id;
    const bracket = before
      ? source.getTokenAfter(before, isBracket)
      : source.getFirstToken(fn, isBracket);
    return bracket ? [fixer.insertTextAfter(bracket, added)] : undefined;
  }
  const isBare = source.getTokenAfter(last)?.value === "=>";
  if (isBare) return [fixer.replaceText(last, `(${source.getText(last)}, ${added})`)];
  return [fixer.insertTextAfter(last, `, ${added}`)];
}

/** A function that stands where it is called for gets its parameters' types from there. Another would have none. */
function isInline({ parent, type, typeParameters }: Fn): boolean {
  return (
    type !== "FunctionDeclaration" &&
    !typeParameters &&
    !/^(VariableDeclarator|TS)/.test(parent.type)
  );
}

/** Whether it is declared as something other than a whole scope, or may be absent. */
function isRetyped(values: Values, parameter: Node | undefined): boolean {
  const { optional, typeAnnotation } = (parameter ?? {}) as Partial<TSESTree.Identifier>;
  const type = typeAnnotation?.typeAnnotation;
  if (!type || optional) return !!optional;
  const isScope =
    type.type === "TSTypeReference" && /Scope$/.test(values.typeOf(type.typeName) ?? "");
  return !isScope && values.source.getText(type) !== "AbortSignal";
}

export function ownScope(
  values: Values,
  fixer: Fixer,
  { fn, parameters }: Body,
  place: Node,
): Reference | undefined {
  const { source } = values;
  const index = parameters.indexOf("Scope");
  if (index < 0 || isRetyped(values, parametersOf(fn)[index])) return undefined;
  const parameter = parametersOf(fn)[index];
  if (parameter) return inSight(source, parameter, place);
  const text = freeName(source, fn, "scope");
  const edits = isInline(fn) ? addParameter(source, fixer, fn, index, text) : undefined;
  return edits && { text, edits };
}

function signalParameter(
  values: Values,
  fixer: Fixer,
  { fn, parameters }: Body,
  place: Node,
  replaced: Node | undefined,
): Reference | undefined {
  const { source } = values;
  const index = parameters.findIndex((type) => type === "Scope" || type === "Signal");
  if (index < 0 || isRetyped(values, parametersOf(fn)[index])) return undefined;
  const [parameter, isScope] = [parametersOf(fn)[index], parameters[index] === "Scope"];
  const existing = propertyOf(parameter, "signal");
  if (existing) return inSight(source, existing.value, place);
  if (parameter && parameter.type !== "ObjectPattern") {
    const reference = inSight(source, parameter, place);
    return reference && isScope ? { text: `${reference.text}.signal`, edits: [] } : reference;
  }
  const text = freeName(source, fn, "signal", replaced);
  const item = text === "signal" ? text : `signal: ${text}`;
  if (parameter) return { text, edits: [addItem(fixer, parameter, parameter.properties, item)] };
  const edits = isInline(fn)
    ? addParameter(source, fixer, fn, index, isScope ? `{ ${item} }` : text)
    : undefined;
  return edits && { text, edits };
}

/** `replaced` is what the signal takes the place of, whose name is then free. */
export function ownSignal(
  values: Values,
  fixer: Fixer,
  body: Body,
  place: Node,
  replaced?: Node,
): Reference {
  const parameter = signalParameter(values, fixer, body, place, replaced);
  if (parameter) return parameter;
  const { text, edits } = coreExport(values, fixer, place, "currentSignal");
  return { text: `${text}()`, edits };
}
