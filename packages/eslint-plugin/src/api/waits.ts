/** Where a cancellation is thrown. */
import { calledFunction } from "../syntax/classes.js";
import {
  elementsOf,
  isFunction,
  keyOf,
  methodCall,
  optionOf,
  startOfChain,
  unwrap,
  type Call,
  type Fn,
  type Node,
} from "../syntax/nodes.js";
import { promisesIn, readsOf, variableOf } from "../syntax/variables.js";
import { ownCode, walk } from "../syntax/walk.js";
import { workAround } from "./bodies.js";
import type { Value, Values } from "./values.js";

export function isWait(values: Values, node: Node): boolean {
  return /^(Wait|Opened|Deferred)$/.test(values.typeOf(node) ?? "");
}

/** The signals of scopes that are among a call's arguments, or their properties. */
export function signalsIn(values: Values, call: Call): [Node, Value][] {
  const found: [Node, Value][] = [];
  function look(node: Node | null): void {
    if (node?.type === "ObjectExpression") node.properties.forEach(look);
    else if (node?.type === "ArrayExpression") node.elements.forEach(look);
    else if (node?.type === "Property") look(node.value);
    else if (node?.type === "CallExpression" && keyOf(node.callee) === "any")
      node.arguments.forEach(look);
    else if (node && values.typeOf(node) === "Signal") found.push([node, values.of(node) as Value]);
  }
  call.arguments.forEach(look);
  return found;
}

/** The promises whose rejection is that of `node`: it, or those under a `then` or a `Promise.all`. */
export function sourcesOf(values: Values, node: Node): Node[] {
  const promises = promisesIn(values.source, node, "all", "race");
  if (promises) return elementsOf(promises).flatMap((each) => sourcesOf(values, each));
  const method = methodCall(node);
  const passesOn =
    method?.name === "finally" || (method?.name === "then" && method.call.arguments.length < 2);
  // As in execa's `$({ cancelSignal })` before a template.
  if (node.type === "TaggedTemplateExpression") return [node.tag];
  return passesOn ? sourcesOf(values, method.object) : [unwrap(node)];
}

/** What `root` awaits or loops over, but for what a `catch` within it keeps from getting out, unless `withCaught`. */
export function awaitedIn(values: Values, root: Node, withCaught = false): Node[] {
  const { source } = values;
  const isCaught = (node: Node): boolean => {
    const { parent } = node;
    if (withCaught || parent?.type !== "TryStatement" || parent.block !== node || node === root)
      return false;
    return (
      !!parent.handler &&
      !ownCode(source, parent.handler).some(({ type }) => type === "ThrowStatement")
    );
  };
  return walk(source, root, (node) => !isFunction(node) && !isCaught(node)).flatMap((node) => {
    if (node.type === "AwaitExpression")
      return sourcesOf(values, withCaught ? startOfChain(node.argument) : node.argument);
    return node.type === "ForOfStatement" && node.await ? [unwrap(node.right)] : [];
  });
}

/** Whether awaiting `node`, or looping over it, is a wait of Coscope's, here or in a function of this file. */
export function waitsWhenAwaited(values: Values, node: Node, seen = new Set<Fn>()): boolean {
  if (isWait(values, node)) return true;
  if (node.parent?.type === "ForOfStatement" && /^(Channel|Flow)$/.test(values.typeOf(node) ?? ""))
    return true;
  const fn = calledFunction(values.source, node);
  if (!fn || seen.has(fn)) return false;
  seen.add(fn);
  return [...awaitedIn(values, fn.body), ...returnedBy(values, fn)].some((each) =>
    waitsWhenAwaited(values, each, seen),
  );
}

function returnedBy(values: Values, { body }: Fn): Node[] {
  if (body.type !== "BlockStatement") return sourcesOf(values, body);
  return ownCode(values.source, body).flatMap((node) =>
    node.type === "ReturnStatement" && node.argument ? sourcesOf(values, node.argument) : [],
  );
}

const CHECKS =
  /^(isCancellation|CancellationError|ensureActive|isActive|isCancell?ed|aborted|throwIfAborted|AbortError)$/;

function isAssigned(node: Node): boolean {
  return node.parent?.type === "AssignmentExpression" && node.parent.left === node;
}

/** Whether `root` mentions something by which code tells that it has been cancelled. */
export function checksCancellation(values: Values, root: Node): boolean {
  return walk(values.source, root).some((node) => {
    if (node.type === "Literal") return CHECKS.test(String(node.value));
    if (node.type !== "Identifier" || isAssigned(node.parent)) return false;
    return (
      CHECKS.test(node.name) || CHECKS.test(values.typeOf(node)?.replace("coscope.", "") ?? "")
    );
  });
}

/** Whether `value` is the scope, or the signal, of the function whose work `node` is a part of. */
export function isOfWorkAround(values: Values, value: Value | undefined, node: Node): boolean {
  const work = workAround(values, node);
  return !!value?.owner && (value.owner === work || value.owner.parent === work);
}

export function waitsInAnotherJob(values: Values, node: Node): boolean {
  const scope = node.type === "CallExpression" && optionOf(node, "scope");
  return !!scope && !isOfWorkAround(values, values.of(scope), node);
}

/** Whether it is a child, or the wait for one, that this file cancels. A `catch` around it may be for just that. */
export function isCancelledByHand(values: Values, node: Node): boolean {
  const child = values.calleeOf(node) === "Deferred.await" ? methodCall(node)?.object : node;
  const uses = readsOf(child && variableOf(values.source, unwrap(child)));
  return uses.some(({ parent }) => parent && values.typeOf(parent)?.startsWith("Deferred.cancel"));
}
