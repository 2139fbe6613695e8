/**
 * The Lua that makes each step atomic in Redis. Keys and values only ever travel as arguments.
 *
 * An entry is `1|generation|written|expires|payload`: see docs/redis.md. A lease is
 * `generation|token`. Both count only while their generation is the current one, which is how
 * `invalidateAll` takes effect at once and stops every load in flight from writing.
 *
 * Every script gets the generation's key as KEYS[1], and the channel, the sender and a fresh token
 * as ARGV[1] to ARGV[3]. Then come an entry's key and its lease's for each cache key, and that
 * key's arguments.
 */

const FORMAT_VERSION = "1";

/** What a message says has happened. */
export const EVENT = {
  put: "p",
  invalidated: "i",
  refreshed: "r",
  released: "w",
  cleared: "c",
} as const;

const PRELUDE = `
local channel, sender, token = ARGV[1], ARGV[2], ARGV[3]
local count = (#KEYS - 1) / 2
local time = redis.call("TIME")
local now = time[1] * 1000 + math.floor(time[2] / 1000)

local function read(key)
  local value = redis.pcall("GET", key)
  return type(value) == "string" and value or ""
end

local generation = read(KEYS[1])
if not generation:find("^[%w-]+$") then
  generation = token
  redis.call("SET", KEYS[1], generation)
end

local function publish(event, name)
  redis.call("PUBLISH", channel, sender .. " " .. event .. " " .. name)
end

local function write(key, payload, lifespan, stay)
  local expires = lifespan == "" and "" or string.format("%.0f", now + lifespan)
  local entry = string.format("${FORMAT_VERSION}|%s|%.0f|%s|", generation, now, expires) .. payload
  if stay == "" then redis.call("SET", key, entry)
  elseif stay == "0" then redis.call("DEL", key)
  else redis.call("SET", key, entry, "PX", stay) end
end

local mine = generation .. "|" .. token
`;

/**
 * Arguments: the lease time, then for each key the age that an entry must be under. Gives for each
 * `["hit", payload, age, time left or ""]`, `["mine"]` with a new lease, or `["busy", lease left]`.
 * With a lease time of "" it only reads, and gives `["miss"]` in place of the last two.
 */
export const CLAIM = `${PRELUDE}
local replies = {}
for i = 1, count do
  local entry, lease, maxAge = read(KEYS[2 * i]), KEYS[2 * i + 1], ARGV[4 + i]
  local made, written, expires, start = entry:match("^${FORMAT_VERSION}|([^|]*)|(%d+)|(%d*)|()")
  local age = written and math.max(0, now - written)
  local left = expires and expires ~= "" and expires - now
  if made == generation and (maxAge == "" or age < tonumber(maxAge)) and (not left or left > 0) then
    replies[i] = {"hit", entry:sub(start), age, left and string.format("%.0f", left) or ""}
  elseif ARGV[4] == "" then
    replies[i] = {"miss"}
  elseif read(lease):match("^([^|]*)|") == generation and redis.call("PTTL", lease) > 0 then
    replies[i] = {"busy", redis.call("PTTL", lease)}
  else
    redis.call("SET", lease, mine, "PX", ARGV[4])
    replies[i] = {"mine"}
  end
end
return replies`;

/** Argument: the lease time. */
export const RENEW = `${PRELUDE}
for i = 1, count do
  if read(KEYS[2 * i + 1]) == mine then redis.call("PEXPIRE", KEYS[2 * i + 1], ARGV[4]) end
end`;

/**
 * Arguments: "leased" or "forced", then for each key its name, the event, the action ("write",
 * "delete" or "none"), the payload, the lifespan and the stay. A leased change is made only by the
 * lease's holder. Either kind ends the lease. Gives 1 for each change that was made, else 0.
 */
export const CHANGE = `${PRELUDE}
local replies = {}
for i = 1, count do
  local entry, lease = KEYS[2 * i], KEYS[2 * i + 1]
  local name, event, action, payload, lifespan, stay = unpack(ARGV, 6 * i - 1, 6 * i + 4)
  replies[i] = 0
  if ARGV[4] == "forced" or read(lease) == mine then
    redis.call("DEL", lease)
    if action == "write" then write(entry, payload, lifespan, stay)
    elseif action == "delete" then redis.call("DEL", entry) end
    publish(event, name)
    replies[i] = 1
  end
end
return replies`;

export const CLEAR = `${PRELUDE}
redis.call("SET", KEYS[1], token)
publish("${EVENT.cleared}", "")`;

/** Frees the memory of entries that are of an old generation. */
export const SWEEP = `${PRELUDE}
for i = 1, count do
  if read(KEYS[2 * i]):match("^[^|]*|([^|]*)|") ~= generation then redis.call("UNLINK", KEYS[2 * i]) end
end`;
