/** The callbacks of promises and timers. */
import type { CallExpression, MemberExpression, Node } from "oxc-parser";
import { isInOptionalChain, isPlain, isPromiseMethod, isTimer } from "./syntax.js";
import type { Writer } from "./writer.js";

/** Gives whether it has dealt with the call. */
export function rewriteCallbacks(
  writer: Writer,
  { callee, arguments: args }: CallExpression,
): boolean {
  if (isPromiseMethod(callee) && !args.slice(0, 2).every(isPlain))
    bindReactions(writer, callee, args);
  else if (isTimer(callee) && args.length > 0 && !isPlain(args[0])) bindTimer(writer, args);
  else return false;
  return true;
}

function bindTimer(writer: Writer, [first, ...others]: Node[]): void {
  const bind = writer.use("bind");
  if (first.type === "SpreadElement") writer.wrap(first.argument, "[...", `].map(${bind})`);
  else writer.wrap(first, `${bind}(`, ")");
  for (const argument of others) writer.visit(argument);
}

/** `p.then(a, b)` becomes `receiver(p).then(...callbacks()(a, b))`. */
function bindReactions(writer: Writer, { object }: MemberExpression, args: Node[]): void {
  // Brackets would cut an optional chain in two. Its receiver then counts as another library's thenable.
  const isHidden = object.type === "Super" || isInOptionalChain(object);
  if (isHidden) writer.visit(object);
  else writer.wrap(object, ` ${writer.use("receiver")}(`, ")");
  const callbacks = `${writer.use("callbacks")}(${isHidden ? '"thenable"' : ""})`;
  writer.edits.insert(args[0].start, `...${callbacks}(`);
  for (const argument of args) writer.visit(argument);
  writer.edits.insert(args[args.length - 1].end, ")");
}
