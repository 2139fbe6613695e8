/**
 * A bundler drops the unused exports of an `import()` only where it finds one of a few exact forms.
 * These rewrites keep the frame and leave those forms whole. They can, because importing runs none of the
 * program's code between the pause and its end. Each gives whether the node was one of its own.
 */
import type { CallExpression, Node, VariableDeclarator } from "oxc-parser";
import { childrenOf, isPromiseMethod, keyOf } from "./syntax.js";
import type { Writer } from "./writer.js";

/** `import("name")`, or `Promise.all` of those. */
function isImport(node: Node | null | undefined): boolean {
  if (node?.type === "ImportExpression") {
    const { source, options } = node;
    const isFixed =
      source.type === "TemplateLiteral"
        ? source.expressions.length === 0
        : source.type === "Literal";
    return isFixed && !options;
  }
  if (node?.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
  const [{ object }, [list]] = [node.callee, node.arguments];
  const isAll =
    object.type === "Identifier" && object.name === "Promise" && keyOf(node.callee) === "all";
  return (
    isAll &&
    node.arguments.length === 1 &&
    list.type === "ArrayExpression" &&
    list.elements.every(isImport)
  );
}

function isAwaitedImport(node: Node | null): boolean {
  if (node?.type === "ParenthesizedExpression") return isAwaitedImport(node.expression);
  return node?.type === "AwaitExpression" && isImport(node.argument);
}

/** `(await import("name")).member` */
function isExport(node: Node): boolean {
  return (
    node.type === "MemberExpression" &&
    !node.optional &&
    keyOf(node) !== "" &&
    isAwaitedImport(node.object)
  );
}

/** A default or a computed key would run outside the frame. */
function runsCode(pattern: Node): boolean {
  if (pattern.type === "AssignmentPattern" || (pattern.type === "Property" && pattern.computed))
    return true;
  return childrenOf(pattern).some(runsCode);
}

/** Where more than its value matters: it is written to, or gives a call its `this`. */
function isReference(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === "AssignmentExpression") return parent.left === node;
  if (parent?.type === "CallExpression") return parent.callee === node;
  return /^(Update|Unary|TaggedTemplate|Parenthesized|TS\w+)Expression$/.test(parent?.type ?? "");
}

/** `const { a } = await import("name")` gets a declarator on each side, which declare nothing. */
function rewriteDeclarator(
  { edits, leave, resume }: Writer,
  { start, end }: VariableDeclarator,
): void {
  edits.insert(start, `{}=(${leave},0),`);
  edits.insert(end, `,{}=(${resume},0)`);
}

/** `(await import("name")).f(a)` resumes among the arguments, where `f` keeps its `this`. */
function rewriteExportCall(writer: Writer, node: CallExpression): void {
  const [first] = node.arguments;
  writer.edits.insert(node.start, `(${writer.leave},`);
  writer.edits.insert(first?.start ?? node.end - 1, `...(${writer.resume},[]),`);
  for (const argument of node.arguments) writer.visit(argument);
  writer.edits.insert(node.end, ")");
}

/** For a node in an async function. */
export function rewriteAwaitedImport(
  writer: Writer,
  node: Node,
  parent: Node | undefined,
): boolean {
  const { edits } = writer;
  if (node.type === "VariableDeclarator" && isAwaitedImport(node.init) && !runsCode(node.id)) {
    rewriteDeclarator(writer, node);
  } else if (node.type === "ExpressionStatement" && isAwaitedImport(node.expression)) {
    edits.insert(node.start, `{${writer.leave};`);
    edits.insert(node.end, `;${writer.resume}}`);
  } else if (node.type === "CallExpression" && !node.optional && isExport(node.callee)) {
    rewriteExportCall(writer, node);
  } else if (isExport(node) && !isReference(node, parent)) {
    edits.insert(node.start, `(${writer.leave},${writer.use("resume")}(${writer.call},`);
    edits.insert(node.end, "))");
  } else return false;
  return true;
}

/** `import("name").then((m) => body)` becomes `framed((run) => import("name").then((m) => run(() => body)))`. */
export function rewriteImportThen(writer: Writer, node: CallExpression): boolean {
  const {
    callee,
    arguments: [arrow, onRejected, more],
  } = node;
  if (!isPromiseMethod(callee) || keyOf(callee) !== "then" || !isImport(callee.object))
    return false;
  if (arrow?.type !== "ArrowFunctionExpression" || arrow.params.some(runsCode) || more)
    return false;
  if (onRejected && !/^(Identifier|\w*FunctionExpression)$/.test(onRejected.type)) return false;
  // In the inner function, a `var` of a parameter's name would be another variable.
  if (callee.optional || node.optional || /\bvar\b/.test(writer.code.slice(arrow.start, arrow.end)))
    return false;
  const { edits, call } = writer;
  edits.insert(node.start, ` ${writer.use("framed")}(${call}_run=>`);
  if (arrow.async) edits.replace(arrow.start, arrow.start + "async".length, "");
  edits.insert(arrow.body.start, `${call}_run(${arrow.async ? "async" : ""}()=>`);
  writer.visit(arrow);
  edits.insert(arrow.body.end, ")");
  if (onRejected) writer.wrap(onRejected, `${writer.use("bind")}(`, ")");
  edits.insert(node.end, ")");
  return true;
}
