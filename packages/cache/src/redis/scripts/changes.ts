import { MARK } from "../format/entry.js";
import { EVENT } from "../format/message.js";
import { PRELUDE, TAGS } from "./prelude.js";

/** What has become of a change. One that Redis has no room for has removed the old value instead. */
export const CHANGED = { outdated: 0, made: 1, noRoom: 2, late: 3, resent: 4 } as const;

/**
 * For each key: its entry, its lease, with tags its list, and the record of each given tag; then its name,
 * the event, the action, the holder, the payload, the lifespan, the stay and the tags. A change that has a
 * holder is made only while that has the lease. Any change that is made ends the lease. With
 * puts among them, the last argument is the deadline for those.
 *
 * It gives a `CHANGED` for each, and then in pairs the names and old tags whose records it was not given.
 *
 * Redis enforces `maxmemory` only on a script's first write, so one that changes nothing goes first. Each
 * message of a change goes before that, so that a refusal of the channel leaves nothing half done. The ends
 * of leases only wake those who wait, and share one message.
 */
export const CHANGE = `${PRELUDE}${TAGS}
local probe = redis.pcall("SET", generationKey, generation)
if probe.err and not probe.err:find("OOM") then return probe end
local replies, leftOver, ended, touched, names, written = {}, {}, {}, {}, {}, whole(now)
local function set(key, value, stay)
  if stay == "" then redis.call("SET", key, value) else redis.call("SET", key, value, "PX", stay) end
end
local function isOutdated(name, records)
  local began = next(records) and scoreOf(loading, name) and scoreOf(invalidated, name)
  for tag in pairs(records) do
    if not began or (scoreOf(invalidated, tag) or 0) >= began then return true end
  end
end
local function isPutSince(entry, time)
  local made, marks, stamp = read(entry):match("^1|([^|]*)|(0*)(%d+)|")
  return made == generation and #marks % 2 == ${MARK.put} and tonumber(stamp) > time + 1
end
local function retag(name, list, records, tags, stay)
  local others = ""
  for tag in read(list):gmatch("%S+") do
    if not records[tag] then others = others .. " " .. tag end
  end
  if others ~= "" then leftOver[#leftOver + 1], leftOver[#leftOver + 2] = name, others:sub(2) end
  if stay and tags ~= "" then set(list, tags, stay) else redis.call("DEL", list) end
  for _, record in pairs(records) do
    if not stay then redis.call("ZREM", record, name)
    else redis.call("ZADD", record, stay == "" and "inf" or whole(now + stay + 1), name) end
    touched[record] = true
  end
end
local function change(entry, lease, list, name, event, action, holder, payload, lifespan, stay, tags)
  local records = {}
  for tag in tags:gmatch("%S+") do records[tag] = key() end
  local isWrite = action == "write" or action == "own"
  if holder ~= "" and read(lease) ~= generation .. "|" .. holder then return ${CHANGED.outdated} end
  local deadline = isWrite and holder == "" and tonumber(ARGV[#ARGV])
  if deadline and now > deadline then return deadline == 0 and ${CHANGED.resent} or ${CHANGED.late} end
  if action == "deleteUnlessPut" and isPutSince(entry, now - lifespan) then return ${CHANGED.outdated} end
  if action == "deleteIfListed" and not scoreOf(records[tags], name) then return ${CHANGED.outdated} end
  local reply = isWrite and probe.err and ${CHANGED.noRoom} or ${CHANGED.made}
  if holder ~= "" and isOutdated(name, records) then reply = ${CHANGED.outdated} end
  local isStored = isWrite and reply == ${CHANGED.made} and stay ~= "0"
  if event ~= "${EVENT.released}" then publish(event, name)
  else ended[#ended + 1] = isStored and "${EVENT.loaded}" .. name or name end
  redis.call("DEL", lease)
  names[#names + 1] = name
  if action == "none" then return reply end
  if isStored then
    local expires = lifespan == "" and "" or whole(now + lifespan)
    if action == "own" then expires = "0" .. (expires == "" and "9000000000000000" or expires) end
    local marks = (holder == "" and ${MARK.put} or 0) + (hasTags and ${MARK.listed} or 0)
    set(entry, "1|" .. generation .. "|" .. ("0"):rep(marks) .. written .. "|" .. expires .. "|" .. payload, stay)
  else
    redis.call("DEL", entry)
  end
  if hasTags then retag(name, list, records, tags, isStored and stay) end
  return reply
end
while hasMore() do replies[#replies + 1] = change(key(), key(), hasTags and key(), args(8)) end
if #ended > 0 then
  publish("${EVENT.released}", ended[1]:match("^%${EVENT.loaded}?(.*)"), " " .. table.concat(ended, " "))
end
for record in pairs(touched) do fit(record) end
if hasTags and #names > 0 then
  local count = redis.call("ZCARD", loading)
  if redis.call("ZREM", loading, unpack(names)) == count then redis.call("DEL", invalidated)
  else redis.call("ZREM", invalidated, unpack(names)) end
end
return {replies, leftOver}`;

/** When Redis is full it refuses the `SET`, and having no generation voids all entries just as well. */
export const CLEAR = `${PRELUDE}
if redis.pcall("SET", generationKey, newGeneration()).err then redis.call("DEL", generationKey) end`;

/** The time of the master that has the shard. A Cluster's client would send a bare `TIME` to any. */
export const CLOCK = `return redis.call("TIME")`;

/** Arguments: the event and the name. */
export const ANNOUNCE = `${PRELUDE}
publish(args(2))`;

/**
 * For each key: its entry, and with tags its list; its name. Frees the memory of entries that are of an old
 * generation, and gives in pairs their names and tags.
 */
export const SWEEP = `${PRELUDE}
local leftOver = {}
while hasMore() do
  local entry, list, name = key(), hasTags and key(), args(1)
  if read(entry):match("^[^|]*|([^|]*)|") ~= generation then
    local tags = list and read(list) or ""
    if tags ~= "" then leftOver[#leftOver + 1], leftOver[#leftOver + 2] = name, tags end
    redis.call("UNLINK", entry, list or entry)
  end
end
return leftOver`;
