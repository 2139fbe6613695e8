/** Turns values into text for Redis and back. `decode(encode(value))` must be as good as `value`. */
export interface Codec<V> {
  /** Throwing keeps the value out of Redis, and the error goes to `onError`. */
  encode(value: V): string;
  /** Throwing makes the entry a miss, and the error goes to `onError`. */
  decode(text: string): V;
}

/** What JSON would change about `value` itself, its members aside, or `undefined` if nothing. */
function flawOf(value: unknown): string | undefined {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return undefined;
  if (typeof value === "number") {
    return Object.is(value, -0) ? "-0" : Number.isFinite(value) ? undefined : String(value);
  }
  if (typeof value !== "object") return value === undefined ? "undefined" : `a ${typeof value}`;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // Compared by depth, so that plain data from another realm passes too.
  const isArray = Array.isArray(value) && Array.isArray(prototype);
  if (!isArray && prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    return `an instance of ${(value.constructor as { name?: string } | undefined)?.name}`;
  }
  if ("toJSON" in value && typeof value.toJSON === "function") return "an object with toJSON";
  if (isArray && Object.keys(value).length !== value.length)
    return "an array with holes or named members";
  const isEnumerable = (key: symbol): boolean =>
    Object.prototype.propertyIsEnumerable.call(value, key);
  return Object.getOwnPropertySymbols(value).some(isEnumerable)
    ? "an object with symbol keys"
    : undefined;
}

/** `value` has already been through `toJSON`, so the member is read again from its holder. */
function refuseFlaws(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const flaw = flawOf(this[key]);
  if (flaw === undefined) return value;
  throw new TypeError(
    `${key === "" ? "The value" : `Member "${key}" of the value`} is ${flaw}, which would not come ` +
      "back from JSON the same. Give redisTier a codec, such as richJson of @coscope/cache/codec, or store plain data.",
  );
}

export const jsonCodec: Codec<unknown> = {
  encode: (value) => JSON.stringify(value, refuseFlaws),
  decode: (text) => JSON.parse(text) as unknown,
};
