import { mayBeCancelled } from "../api/bodies.js";
import { onHandlers, type Handler } from "../api/handlers.js";
import type { Values } from "../api/values.js";
import {
  awaitedIn,
  checksCancellation,
  isCancelledByHand,
  signalsIn,
  waitsWhenAwaited,
} from "../api/waits.js";
import { coreExport } from "../fixes/imports.js";
import { freeName } from "../fixes/names.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import { calledFunction } from "../syntax/classes.js";
import {
  finallyAround,
  functionAround,
  isFunction,
  keyOf,
  unwrap,
  type Node,
} from "../syntax/nodes.js";
import { ownCode } from "../syntax/walk.js";

export const rethrowCancellation: Rule = defineRule({
  name: "rethrow-cancellation",
  description: "Require a catch around a wait to let a cancellation through",
  messages: {
    swallows:
      "This catch swallows a cancellation, so the job carries on after it was told to stop, and a loop may never end. " +
      "Begin it with `if (isCancellation(error)) throw error`.",
  },
  suggestion: "Rethrow a cancellation",
  create: (values, report) =>
    onHandlers(values, (handler) => {
      if (!getsCancellation(values, handler) || !mayBeCancelled(values, handler.whole)) return;
      // There the mistake is the wait, and a rethrow would skip the rest of the cleanup.
      if (isInOwnFinally(handler.whole)) return;
      if (letsItThrough(values, handler) || isCheckedOutside(values, handler.whole)) return;
      report({ node: handler.node, message: "swallows", cure: addCheck(values, handler) });
    }),
});

function isInOwnFinally(node: Node): boolean {
  const finalizer = finallyAround(node);
  return !!finalizer && functionAround(finalizer) === functionAround(node);
}

function getsCancellation(values: Values, { whole, awaited }: Handler): boolean {
  const hasSignal = (node: Node): boolean =>
    node.type === "CallExpression" && signalsIn(values, node).length > 0;
  const others = awaited.filter((each) => !isCancelledByHand(values, each));
  if (others.some((each) => waitsWhenAwaited(values, each) || hasSignal(each))) return true;
  const code = whole.type === "TryStatement" ? ownCode(values.source, whole.block) : [];
  return code.some((node) =>
    /^(coscope\.ensureActive|Signal\.throwIfAborted)$/.test(values.calleeOf(node) ?? ""),
  );
}

/** Names of functions that make an error someone else's, or throw it. */
const HANDS_ON =
  /throw|raise|reject|^(next|done|callback|cb|fail|completeExceptionally|close|destroy|abort|cancel)$/i;
/** A logger has an `error` too, so only the object's name tells an observer or a stream's controller. */
const ERRORS_A_STREAM = /(subject|subscriber|observer|controller|\$)[?!]?\.error$/i;

function throwsOrChecks(values: Values, body: Node): boolean {
  return (
    ownCode(values.source, body).some(({ type }) => type === "ThrowStatement") ||
    checksCancellation(values, body)
  );
}

function letsItThrough(values: Values, { body, parameter }: Handler): boolean {
  if (throwsOrChecks(values, body)) return true;
  // Cancellation is sticky, so a wait there throws it again.
  if (awaitedIn(values, body).some((each) => waitsWhenAwaited(values, each))) return true;
  const isError = (node: Node | null): boolean =>
    node?.type === "Identifier" && parameter?.type === "Identifier" && node.name === parameter.name;
  if (isError(unwrap(body))) return true;
  return ownCode(values.source, body).some((node) => {
    if (node.type === "ReturnStatement") return isError(node.argument && unwrap(node.argument));
    if (node.type !== "CallExpression" || !node.arguments.map(unwrap).some(isError)) return false;
    const helper = calledFunction(values.source, node);
    if (helper) return throwsOrChecks(values, helper.body);
    if (ERRORS_A_STREAM.test(values.source.getText(node.callee))) return true;
    return HANDS_ON.test(
      node.callee.type === "Identifier" ? node.callee.name : (keyOf(node.callee) ?? ""),
    );
  });
}

/** By its `finally`, by the statement after it, or by the test of a loop around it. */
function isCheckedOutside(values: Values, whole: Node): boolean {
  const places: (Node | null | undefined)[] = [];
  if (whole.type === "TryStatement") {
    const siblings: Node[] = whole.parent.type === "BlockStatement" ? whole.parent.body : [];
    const next = siblings[siblings.indexOf(whole) + 1] as Node | undefined;
    places.push(
      whole.finalizer,
      next?.type === "IfStatement"
        ? next.test
        : next?.type === "ExpressionStatement"
          ? next
          : undefined,
    );
  }
  for (let each = whole.parent; each && !isFunction(each); each = each.parent)
    if (/^(While|DoWhile|For)Statement$/.test(each.type) && "test" in each) places.push(each.test);
  return places.some((each) => each && checksCancellation(values, each));
}

function addCheck(values: Values, { node, parameter, body }: Handler): Fix {
  const { source } = values;
  return (fixer) => {
    if (parameter && parameter.type !== "Identifier") return undefined;
    if (!parameter && isFunction(node) && (node.typeParameters || node.params.length > 0))
      return undefined;
    const error = parameter?.name ?? freeName(source, node, "error");
    const { text, edits } = coreExport(values, fixer, body, "isCancellation");
    const check = `if (${text}(${error})) throw ${error};`;
    if (!parameter) {
      const bracket = isFunction(node) && source.getFirstToken(node, ({ value }) => value === "(");
      edits.push(
        bracket
          ? fixer.insertTextAfter(bracket, error)
          : fixer.insertTextBefore(body, `(${error}) `),
      );
    }
    if (body.type === "BlockStatement") {
      const [first] = body.body;
      const isBelow = first && first.loc.start.line > body.loc.start.line;
      const gap = isBelow ? `\n${/^\s*/.exec(source.lines[first.loc.start.line - 1])?.[0]}` : " ";
      const brace = body.range[0];
      return [
        ...edits,
        fixer.insertTextAfterRange([brace, brace + 1], `${gap}${check}${first ? "" : " "}`),
      ];
    }
    // From the arrow on, so that brackets around the expression go with it.
    const arrow = source.getTokenBefore(body, ({ value }) => value === "=>");
    const range = [arrow?.range[1] ?? body.range[0], node.range[1]] as const;
    return [
      ...edits,
      fixer.replaceTextRange(range, ` { ${check} return ${source.getText(body)}; }`),
    ];
  };
}
