/**
 * The Lua that makes each write atomic in Redis. Keys and values only ever travel as arguments.
 * docs/redis.md has the stored format.
 *
 * An entry and a lease count only while their generation is the current one, which is how
 * `invalidateAll` takes effect at once and stops every load in flight from writing.
 *
 * Every script gets its shard's generation as KEYS[1]; the shard's other keys are in the same slot. ARGV
 * starts with the shard's base, the channel, the sender, the database, a fresh token and whether the
 * cache has tags. Then come the script's own arguments, and then the same number for each cache key,
 * its name first.
 */

/** What a message says has happened. */
export const EVENT = {
  put: "p",
  invalidated: "i",
  refreshed: "r",
  released: "w",
  cleared: "c",
  tagInvalidated: "t",
} as const;

export type Event = (typeof EVENT)[keyof typeof EVENT];

const PRELUDE = `
local base, channel, sender, database, token = unpack(ARGV, 1, 5)
local hasTags = ARGV[6] == "1"
local time = redis.call("TIME")
local micros = time[1] * 1000000 + time[2]
local now = math.floor(micros / 1000)
local function whole(number) return string.format("%.0f", number) end
local function read(key)
  local value = redis.pcall("GET", key)
  return type(value) == "string" and value or "", type(value) == "table"
end
local function publish(event, name)
  redis.call("PUBLISH", channel, sender .. " " .. event .. " " .. name .. " " .. database)
end
local generation = read(KEYS[1])
local isNew = not generation:find("^[%w-]+$")
if isNew then generation = token end
local mine = generation .. "|" .. token
`;

/**
 * A tag's record is a sorted set of names by expiry, and an entry's lists its tags. "loading" has when each
 * lease was taken, and "invalidated" when each tag was invalidated, for as long as an older lease is held.
 */
const TAGS = `
local loading, invalidated = base .. "meta:loading", base .. "meta:invalidated"
local function scoreOf(key, member) return tonumber(redis.call("ZSCORE", key, member)) end
local function fit(record)
  redis.call("ZREMRANGEBYSCORE", record, "-inf", now)
  local last = redis.call("ZRANGE", record, -1, -1, "WITHSCORES")[2]
  if last == "inf" then redis.call("PERSIST", record)
  elseif last then redis.call("PEXPIREAT", record, whole(tonumber(last))) end
end
local function untag(name)
  for tag in read(base .. "tags:" .. name):gmatch("%S+") do
    redis.call("ZREM", base .. "tag:" .. tag, name)
    fit(base .. "tag:" .. tag)
  end
  redis.call("DEL", base .. "tags:" .. name)
end
local function keepLoading(ms)
  for _, key in ipairs({loading, invalidated}) do
    if redis.call("PTTL", key) < tonumber(ms) then redis.call("PEXPIRE", key, ms) end
  end
end
`;

/**
 * For each key: the age that an entry must be under, and the lease time. Gives `["hit", entry]`,
 * `["busy", lease left]`, or `["mine"]` with a new lease, which has a 1 too if the entry is not a cache's.
 * The server's time comes first.
 */
export const CLAIM = `${PRELUDE}${TAGS}
if isNew then redis.call("SET", KEYS[1], generation) end
local replies = {whole(now)}
for i = 7, #ARGV, 3 do
  local name, maxAge, ms = unpack(ARGV, i, i + 2)
  local lease = base .. "lease:" .. name
  local entry, isOtherType = read(base .. "entry:" .. name)
  local made, written, expires = entry:match("^1|([^|]*)|(%d+)|(%d*)|")
  local reply
  if made == generation and (maxAge == "" or math.max(0, now - written) < tonumber(maxAge))
      and (expires == "" or expires - now > 0) then
    reply = {"hit", entry}
  elseif read(lease):match("^([^|]*)|") == generation and redis.call("PTTL", lease) > 0 then
    reply = {"busy", redis.call("PTTL", lease)}
  else
    redis.call("SET", lease, mine, "PX", ms)
    if hasTags then
      redis.call("ZADD", loading, whole(micros), name)
      keepLoading(ms)
    end
    local isForeign = isOtherType or (entry ~= "" and not made and not entry:find("^[2-9]|"))
    reply = {"mine", isForeign and 1 or 0}
  end
  replies[#replies + 1] = reply
end
return replies`;

/** For each key: the lease time. */
export const RENEW = `${PRELUDE}${TAGS}
for i = 7, #ARGV, 2 do
  local lease = base .. "lease:" .. ARGV[i]
  if read(lease) == mine then
    redis.call("PEXPIRE", lease, ARGV[i + 1])
    if hasTags then keepLoading(ARGV[i + 1]) end
  end
end`;

/** What has become of a change. One that Redis has no room for has removed the old value instead. */
export const CHANGED = { outdated: 0, made: 1, noRoom: 2 } as const;

/** A load that has held its lease for this many microseconds is taken for dead by the tags' records. */
const LONGEST_LOAD = 3_600_000_000;

/**
 * Argument: "leased" or "forced". For each key: the event, the action ("write", "own" for a write with the
 * entry's own lifetime, "delete" or "none"), the payload, the lifespan, the stay and the tags. A leased
 * change is made only by the lease's holder. Either kind ends the lease. Gives a `CHANGED` for each.
 *
 * Redis enforces `maxmemory` only on a script's first write, so one that changes nothing goes first. Each
 * message goes before its change, so that a refusal of the channel leaves nothing half done.
 */
export const CHANGE = `${PRELUDE}${TAGS}
local probe = redis.pcall("SET", KEYS[1], generation)
if probe.err and not probe.err:find("OOM") then return probe end
local replies = {}
for i = 8, #ARGV, 7 do
  local name, event, action, payload, lifespan, stay, tags = unpack(ARGV, i, i + 6)
  local entry, lease, reply = base .. "entry:" .. name, base .. "lease:" .. name, ${CHANGED.outdated}
  if ARGV[7] == "forced" or read(lease) == mine then
    local isWrite = action == "write" or action == "own"
    reply = isWrite and probe.err and ${CHANGED.noRoom} or ${CHANGED.made}
    for tag in (ARGV[7] == "leased" and tags or ""):gmatch("%S+") do
      local began = scoreOf(loading, name)
      if not began or (scoreOf(invalidated, tag) or 0) >= began then reply = ${CHANGED.outdated} end
    end
    publish(event, name)
    redis.call("DEL", lease)
    if hasTags then redis.call("ZREM", loading, name) end
    if action ~= "none" then
      redis.call("DEL", entry)
      if hasTags then untag(name) end
    end
    if isWrite and reply == ${CHANGED.made} and stay ~= "0" then
      local expires = lifespan == "" and "" or whole(now + lifespan)
      if action == "own" then expires = "0" .. (expires == "" and "9000000000000000" or expires) end
      local function set(key, value)
        if stay == "" then redis.call("SET", key, value) else redis.call("SET", key, value, "PX", stay) end
      end
      set(entry, "1|" .. generation .. "|" .. whole(now) .. "|" .. expires .. "|" .. payload)
      if tags ~= "" then set(base .. "tags:" .. name, tags) end
      for tag in tags:gmatch("%S+") do
        redis.call("ZADD", base .. "tag:" .. tag, stay == "" and "inf" or whole(now + stay + 1), name)
        fit(base .. "tag:" .. tag)
      end
    end
  end
  replies[#replies + 1] = reply
end
if hasTags and redis.call("EXISTS", loading) == 0 then redis.call("DEL", invalidated) end
return replies`;

/**
 * Arguments: the tag, and how many entries to remove at most. Gives how many are left. It also tells of
 * each entry, for processes of a release that knows no tags.
 */
export const INVALIDATE_TAG = `${PRELUDE}${TAGS}
local tag, record = ARGV[7], base .. "tag:" .. ARGV[7]
redis.call("ZREMRANGEBYSCORE", loading, "-inf", whole(micros - ${LONGEST_LOAD}))
local oldest = redis.call("ZRANGE", loading, 0, 0, "WITHSCORES")[2]
if oldest then
  redis.call("ZREMRANGEBYSCORE", invalidated, "-inf", "(" .. oldest)
  redis.call("ZADD", invalidated, whole(micros), tag)
  keepLoading(whole(math.max(1, redis.call("PTTL", loading))))
end
for _, name in ipairs(redis.call("ZRANGE", record, 0, ARGV[8] - 1)) do
  publish("${EVENT.invalidated}", name)
  redis.call("DEL", base .. "entry:" .. name, base .. "lease:" .. name)
  redis.call("ZREM", record, name)
  untag(name)
end
return redis.call("ZCARD", record)`;

/** The `DEL` is what lets the `SET` through when Redis is full. */
export const CLEAR = `${PRELUDE}
redis.call("DEL", KEYS[1])
redis.call("SET", KEYS[1], token)`;

/** Arguments: the event and the name. */
export const ANNOUNCE = `${PRELUDE}
publish(ARGV[7], ARGV[8])`;

/** For each key, nothing more. Frees the memory of entries that are of an old generation. */
export const SWEEP = `${PRELUDE}${TAGS}
for i = 7, #ARGV do
  local entry = base .. "entry:" .. ARGV[i]
  if read(entry):match("^[^|]*|([^|]*)|") ~= generation then
    redis.call("UNLINK", entry)
    if hasTags then untag(ARGV[i]) end
  end
end`;
