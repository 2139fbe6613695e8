/**
 * What all the scripts start with. Keys and values only ever travel as arguments, and docs/redis.md has
 * the stored format.
 *
 * An entry and a lease count only while their generation is the current one, which is how
 * `invalidateAll` takes effect at once and stops every load in flight from writing.
 *
 * A script never spells the name of a key. It takes each from KEYS, in turn, so that a Cluster holds it
 * back while they are on two servers. Otherwise it could miss a key that has not moved yet, or make a
 * second one. KEYS start with the shard's generation, and in a cache with tags its records of loads and of
 * invalidated tags. ARGV starts with the channel, the sender, the database, a fresh token and whether the
 * cache has tags.
 *
 * The time is part of a new generation, or a command that a client sends twice would bring an old one back.
 */
export const PRELUDE = `
local channel, sender, database, token = unpack(ARGV, 1, 4)
local hasTags = ARGV[5] == "1"
local keyAt, argAt = 0, 5
local function key() keyAt = keyAt + 1 return KEYS[keyAt] end
local function args(count) argAt = argAt + count return unpack(ARGV, argAt - count + 1, argAt) end
local function hasMore() return keyAt < #KEYS end
local generationKey, loading, invalidated = key(), hasTags and key(), hasTags and key()
local time = redis.call("TIME")
local micros = time[1] * 1000000 + time[2]
local now = math.floor(micros / 1000)
local function whole(number) return string.format("%.0f", number) end
local function read(key)
  local value = redis.pcall("GET", key)
  return type(value) == "string" and value or "", type(value) == "table"
end
local function publish(event, name, more)
  local tail = database == "" and "" or " " .. database .. (more or "")
  redis.call("PUBLISH", channel, sender .. " " .. event .. " " .. name .. tail)
end
local function newGeneration() return token .. "-" .. whole(micros) end
local generation = read(generationKey)
local isNew = not generation:find("^[%w-]+$")
if isNew then generation = newGeneration() end
`;

/**
 * A tag's record is a sorted set of names by expiry, and an entry's list has its tags. "loading" has when
 * each lease was taken, and "invalidated" when each tag was invalidated, for as long as an older lease is held.
 * Redis may evict any of them, and the next write then makes it anew. So a load also stands in "invalidated",
 * and is outdated if it is missing from either.
 *
 * A record that the script has just emptied is gone, and to touch it is an error while its slot moves.
 */
export const TAGS = `
local function scoreOf(key, member) return tonumber((redis.pcall("ZSCORE", key, member))) end
local function fit(record)
  redis.pcall("ZREMRANGEBYSCORE", record, "-inf", now)
  local last = redis.pcall("ZRANGE", record, -1, -1, "WITHSCORES")[2]
  if last == "inf" then redis.call("PERSIST", record)
  elseif last then redis.call("PEXPIREAT", record, whole(tonumber(last))) end
end
local function keepLoading(ms)
  for _, key in ipairs({loading, invalidated}) do
    if redis.call("PTTL", key) < ms then redis.call("PEXPIRE", key, whole(ms)) end
  end
end
`;
