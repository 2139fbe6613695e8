import { MARK } from "../format/entry.js";
import { MOST_KEYS } from "../link/gathering.js";
import { PRELUDE, TAGS } from "./prelude.js";

/** A load that has held its lease for this many microseconds is taken for dead by the tags' records. */
const LONGEST_LOAD = 3_600_000_000;

/**
 * The time of the last tag's invalidation, and this tag's record; the tag and a cursor. It outdates the loads under way whose values will have the tag,
 * and gives the next cursor with some of the record's names.
 */
export const MARK_TAG = `${PRELUDE}${TAGS}
local lastTag, record, tag, cursor = key(), key(), args(2)
redis.call("ZREMRANGEBYSCORE", loading, "-inf", whole(micros - ${LONGEST_LOAD}))
if not isNew then redis.call("SET", lastTag, whole(now)) end
local oldest = redis.call("ZRANGE", loading, 0, 0, "WITHSCORES")[2]
if oldest then
  redis.call("ZREMRANGEBYSCORE", invalidated, "-inf", "(" .. oldest)
  redis.call("ZADD", invalidated, whole(micros), tag)
  keepLoading(math.max(1, redis.call("PTTL", loading)))
end
local page = redis.call("ZSCAN", record, cursor, "COUNT", ${MOST_KEYS})
local reply = {page[1]}
for i = 1, #page[2], 2 do reply[#reply + 1] = page[2][i] end
return reply`;

/** For each key: its list, and the record of each old tag; its name and those tags. */
export const UNTAG = `${PRELUDE}${TAGS}
local touched = {}
while hasMore() do
  local present, name, tags = " " .. read(key()) .. " ", args(2)
  for tag in tags:gmatch("%S+") do
    local record = key()
    if not present:find(" " .. tag .. " ", 1, true) then
      redis.call("ZREM", record, name)
      touched[record] = true
    end
  end
end
for record in pairs(touched) do fit(record) end`;

/** What `CHECK_LISTED` says of an entry. */
export const LISTING = { missing: "0", listed: "1", replaced: "2" } as const;

/**
 * The time of the last tag's invalidation, and the entries; their number. Then for each key: its list unless
 * it is marked as listed, and the record of each tag; its name, its stamp and the number of those tags. It
 * gives one `LISTING` for each, as one text.
 *
 * An entry that has neither mark nor list may be from a process that knows no tags. It can be trusted until
 * any tag is invalidated.
 *
 * Every hit with tags comes through here. So it indexes by hand, and asks for a rank, which Redis need not
 * format as it does a score.
 */
export const CHECK_LISTED = `${PRELUDE}
local KEYS, ARGV, ask = KEYS, ARGV, redis.pcall
local lastTag, count, replies = read(key()), tonumber((args(1))), {}
local entries = redis.call("MGET", unpack(KEYS, keyAt + 1, keyAt + count))
local at, stampAt = keyAt + count, #generation + 4
for i = 1, count do
  local name, stamp, tagCount = ARGV[argAt + 3 * i - 2], ARGV[argAt + 3 * i - 1], ARGV[argAt + 3 * i]
  local isListed, list = true, nil
  if stamp:byte(${MARK.listed}) ~= ${"0".charCodeAt(0)} then at = at + 1 list = KEYS[at] end
  for _ = 1, tagCount do
    at = at + 1
    isListed = isListed and type(ask("ZRANK", KEYS[at], name)) == "number"
  end
  isListed = isListed or (list and lastTag == "" and read(list) == "")
  local isSame = entries[i] and entries[i]:sub(stampAt, stampAt + #stamp - 1) == stamp
  replies[i] = not isSame and "${LISTING.replaced}" or isListed and "${LISTING.listed}" or "${LISTING.missing}"
end
return table.concat(replies)`;
