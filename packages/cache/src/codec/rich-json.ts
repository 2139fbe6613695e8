import { DevalueError, parse, stringify } from "devalue";
import { jsonCodec, type Codec } from "../redis/codec.js";

/** No JSON starts with it. It is part of the stored format, as are the names in `REDUCERS`. */
const MARK = "~";

function refuse(what: string, cause?: unknown): never {
  throw new TypeError(
    `The value has ${what}, which would not come back from richJson the same. ` +
      "Store plain data, or give redisTier a codec of your own.",
    { cause },
  );
}

function classOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name: string } } | null;
  return prototype?.constructor?.name;
}

/** `devalue` goes by an object's tag. It would give a plain `Date` or `Map` for a subclass, and drop named members. */
function refuseLosses(value: unknown): undefined {
  if (typeof value !== "object" || value === null) return;
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  const name = classOf(value) ?? tag;
  if (tag.split(".").at(-1) !== name) refuse(`an instance of ${name}`);
  if (Array.isArray(value) && /\D/.test(Object.keys(value).at(-1) ?? ""))
    refuse("an array with named members");
  if (/^(Map|Set|Date|RegExp)$/.test(tag) && Object.keys(value).length > 0)
    refuse(`a ${tag} with named members`);
}

function richText(value: unknown): string {
  try {
    return stringify(value, REDUCERS);
  } catch (error) {
    if (!(error instanceof DevalueError) || !error.message.includes("non-POJO")) throw error;
    return refuse(`an instance of ${classOf(error.value as object)}`, error);
  }
}

/** A view would take all of its `ArrayBuffer` along, and that of a small `Buffer` is full of other people's data. */
function ownBytesOf(view: unknown): ArrayBufferView | undefined {
  if (!ArrayBuffer.isView(view) || view.byteLength === view.buffer.byteLength) return undefined;
  const bytes = view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength);
  return new (view.constructor as new (bytes: ArrayBufferLike) => ArrayBufferView)(bytes);
}

const REDUCERS = {
  Buffer: (value: unknown) =>
    typeof Buffer === "function" && Buffer.isBuffer(value) && new Uint8Array(value),
  Refused: refuseLosses,
  View: ownBytesOf,
};

const REVIVERS = {
  Buffer: (bytes: Uint8Array) => Buffer.from(bytes.buffer),
  View: (view: ArrayBufferView) => view,
};

function encode(value: unknown): string {
  try {
    return jsonCodec.encode(value);
  } catch {
    // Half of a surrogate pair would not survive UTF-8.
    const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16)}`;
    return MARK + richText(value).replace(/\p{Surrogate}/gu, escape);
  }
}

function decode(text: string): unknown {
  return text.startsWith(MARK) ? parse(text.slice(1), REVIVERS) : jsonCodec.decode(text);
}

/**
 * A `codec` for `redisTier` that keeps `Date`, `Map`, `Set`, `BigInt`, `undefined`, byte arrays and cycles.
 * It writes plain data as JSON, so a cache can change to it without losing its entries. It throws for a
 * function or an instance of your own class. The `never` in its type lets it serve a cache of any type.
 *
 * @example
 * ```ts
 * const shared = redisTier({ client, prefix: "users", codec: richJson });
 * ```
 */
export const richJson = { encode, decode } as Codec<unknown> & Codec<never>;
