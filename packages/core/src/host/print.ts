/** Makes logs show the instances of a class as what `describe` gives, not as their insides. */
export function printAs<T extends object>(
  kind: { prototype: T },
  describe: (instance: T) => string,
): void {
  function value(this: T): string {
    return describe(this);
  }
  for (const key of [Symbol.for("nodejs.util.inspect.custom"), "toString", "toJSON"]) {
    Object.defineProperty(kind.prototype, key, { value, writable: true, configurable: true });
  }
}
