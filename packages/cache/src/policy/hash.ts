/** Spreads every bit of `x` over the whole result. */
export function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

/** Reads the whole string: keys often differ only after a long common prefix. */
function hashString(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return mix(hash);
}

const float = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(float.buffer);

function hashNumber(value: number): number {
  if ((value | 0) === value) return mix(value + 0x3c6ef372);
  // All NaNs are one key to a `Map`, whatever their bits.
  float[0] = Number.isNaN(value) ? Infinity : value;
  return mix(halves[0] ^ mix(halves[1]));
}

const identities = /* @__PURE__ */ new WeakMap<WeakKey, number>();
let identityCount = 0;

function hashIdentity(key: WeakKey): number {
  let hash = identities.get(key);
  if (hash === undefined) identities.set(key, (hash = mix(++identityCount)));
  return hash;
}

/** A 32-bit hash of anything that a `Map` takes as a key. It keeps nothing alive. */
export function hashOf(key: unknown): number {
  if (typeof key === "string") return hashString(key);
  if (typeof key === "number") return hashNumber(key);
  if (Object(key) === key) return hashIdentity(key as object);
  if (typeof key === "symbol" && Symbol.keyFor(key) === undefined) {
    try {
      return hashIdentity(key);
    } catch {
      // Some browsers take no symbol as a weak key. There its description has to do.
    }
  }
  return ~hashString(String(key));
}
