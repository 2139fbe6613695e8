/** The names of keys in Redis. They are part of the stored format: see docs/redis.md. */
import { misuse } from "../../store/check.js";
import type { Id } from "../../store/table.js";
import type { Adapter } from "../clients/adapter.js";

/** By UTF-16 unit, so that two strings that are not valid Unicode stay distinct in UTF-8. */
export function escapeText(text: string): string {
  return text.replace(
    /[^\w.@/-]/g,
    (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A letter for the key's type, then its text. It never has a colon, a space or a pattern character. */
export function encodeId(id: Id): string {
  if (typeof id === "string") return `s${escapeText(id)}`;
  if (typeof id === "number") return `n${Number.isSafeInteger(id) ? id : escapeText(String(id))}`;
  if (typeof id === "bigint") return `i${id}`;
  if (typeof id === "boolean" || id === null || id === undefined) return `c${id}`;
  return misuse(
    "A key of a shared cache",
    "a string, number, bigint or boolean (keyOf can make one)",
    id,
  );
}

const CONSTANTS = new Map<string, Id>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

export function unescapeText(text: string): string {
  return text.replace(/%(\w{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function decodeId(name: string): Id {
  const text = unescapeText(name.slice(1));
  if (name[0] === "s") return text;
  if (name[0] === "n") return Number(text);
  return name[0] === "i" ? BigInt(text) : CONSTANTS.get(text);
}

/** On a Cluster a cache has this many shards, each in one slot. */
const CLUSTER_SHARDS = 64;

/** FNV-1a. It is part of the stored format, so it may not follow the policy's hash. */
function fnv(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/**
 * Keys that one script can reach, with a generation of their own. Each is `base` and then two parts
 * without colons. Read from the right it can be split in only one way, so no prefix and key can spell a
 * name of another prefix.
 */
export class Shard {
  readonly generation: string;
  readonly loading: string;
  readonly invalidated: string;
  readonly lastTag: string;
  // Each of these goes before the name of a key, but for `records`, which goes before that of a tag.
  readonly entries: string;
  readonly leases: string;
  readonly lists: string;
  readonly records: string;

  constructor(base: string) {
    this.generation = `${base}meta:generation`;
    this.loading = `${base}meta:loading`;
    this.invalidated = `${base}meta:invalidated`;
    this.lastTag = `${base}meta:last-tag`;
    this.entries = `${base}entry:`;
    this.leases = `${base}lease:`;
    this.lists = `${base}tags:`;
    this.records = `${base}tag:`;
  }
}

export class Names {
  readonly channel: string;
  readonly shards: readonly Shard[];
  /** For `SCAN`. It also matches entries of some longer prefixes, which `nameIn` tells apart. */
  readonly entryPattern: string;

  constructor(prefix: string, { keyPrefix, isCluster }: Pick<Adapter, "keyPrefix" | "isCluster">) {
    // On a Cluster a brace of the prefix's would choose the slot in place of the shard's.
    const start = `${keyPrefix}${isCluster ? prefix.replace(/[{}%]/g, escapeText) : prefix}:coscope`;
    const tags = isCluster
      ? Array.from({ length: CLUSTER_SHARDS }, (_, index) => `{${index}}`)
      : [""];
    this.channel = `${keyPrefix}${prefix}:coscope:meta:events`;
    this.shards = tags.map((tag) => new Shard(`${start}${tag}:`));
    this.entryPattern = `${start.replace(/[\\*?[\]]/g, "\\$&")}${isCluster ? "{*}" : ""}:entry:*`;
  }

  shardOf(name: string): Shard {
    const { shards } = this;
    return shards.length === 1 ? shards[0] : shards[fnv(name) % shards.length];
  }

  /** `items` by their shards, in order. */
  group<T extends { readonly name: string }>(items: readonly T[]): Map<Shard, readonly T[]> {
    if (this.shards.length === 1) return new Map(items.length > 0 ? [[this.shards[0], items]] : []);
    const groups = new Map<Shard, T[]>();
    for (const item of items) {
      const shard = this.shardOf(item.name);
      if (!groups.get(shard)?.push(item)) groups.set(shard, [item]);
    }
    return groups;
  }

  /** The name of the cache key whose entry `key` is, if it is one of this cache's. */
  nameIn(key: string): string | undefined {
    const name = key.slice(key.lastIndexOf(":") + 1);
    return this.shardOf(name).entries + name === key ? name : undefined;
  }
}

/** Its letter is no type's, so that a release without tags takes a message about it for no real key's. */
export function encodeTag(tag: string): string {
  return `t.${escapeText(tag)}`;
}

export function decodeTag(name: string): string {
  return unescapeText(name.slice(2));
}
