/**
 * A node of an intrusive list. The list is just its first node: `next` ends in `undefined`, and
 * the first node's `prev` is the last. A node without `prev` is in no list.
 */
export interface Linked<Node> {
  prev: Node | undefined;
  next: Node | undefined;
}

/** Adds `node` at the end in O(1), and returns the list's first node. */
export function append<Node extends Linked<Node>>(first: Node | undefined, node: Node): Node {
  if (!first) return (node.prev = node);
  const last = first.prev as Node;
  node.prev = last;
  last.next = first.prev = node;
  return first;
}

/** Unlinks `node` in O(1), if it is still linked, and returns the list's first node. */
export function remove<Node extends Linked<Node>>(
  first: Node | undefined,
  node: Node,
): Node | undefined {
  const { prev, next } = node;
  if (!prev || !first) return first;
  node.prev = node.next = undefined;
  if (node === first) {
    if (next) next.prev = prev;
    return next;
  }
  prev.next = next;
  (next ?? first).prev = prev;
  return first;
}

export interface Link<T> extends Linked<Link<T>> {
  readonly item: T;
}

export function linkOf<T>(item: T): Link<T> {
  return { item, prev: undefined, next: undefined };
}

/** A first-in, first-out queue from which any item can leave in O(1). */
export class Queue<T> {
  first: Link<T> | undefined;

  /** Adds `item`, and returns a function that takes it out again if it is still there. */
  push(item: T): () => void {
    const link = linkOf(item);
    this.first = append(this.first, link);
    return () => {
      this.first = remove(this.first, link);
    };
  }

  shift(): T | undefined {
    const link = this.first;
    if (!link) return undefined;
    this.first = remove(link, link);
    return link.item;
  }
}

/** Counted on demand: only what prints a queue asks. */
export function sizeOf({ first }: Queue<unknown>): number {
  let size = 0;
  for (let link = first; link; link = link.next) size++;
  return size;
}
