/**
 * Several copies of the core in one program find each other under `Symbol.for`. Whatever is named here
 * is their protocol: its shape is fixed for this version, and a change to it needs another.
 */
export function protocolKey(name: string): symbol {
  return Symbol.for(`coscope.v1.${name}`);
}

/** The one value of that name among all copies. The first to ask makes it. */
export function shared<T>(name: string, make: () => T): T {
  return ((globalThis as Record<symbol, T>)[protocolKey(name)] ??= make());
}
