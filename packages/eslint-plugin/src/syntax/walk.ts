import { isFunction, type Node, type Source } from "./nodes.js";

/** `root` and what is under it, in source order. It goes into a node only if `enters` says so. */
export function walk(
  source: Source,
  root: Node,
  enters: (node: Node) => boolean = () => true,
): Node[] {
  const [nodes, stack]: Node[][] = [[], [root]];
  for (let node = stack.pop(); node; node = stack.pop()) {
    nodes.push(node);
    if (!enters(node)) continue;
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
    const children = (source.visitorKeys[node.type] ?? []).flatMap((key) => fields[key]);
    for (const child of children.reverse()) if (child) stack.push(child);
  }
  return nodes;
}

/** The code that runs as part of `root`, and not in a function within it. */
export function ownCode(source: Source, root: Node): Node[] {
  return walk(source, root, (node) => !isFunction(node));
}

/** Whether it has an `await` or a `yield`, and so cannot move into an arrow function. */
export function pauses(source: Source, root: Node): boolean {
  return ownCode(source, root).some(({ type }) => /^(Await|Yield)Expression$/.test(type));
}
