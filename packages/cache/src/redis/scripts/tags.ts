import { MOST_KEYS } from "../link/gathering.js";
import { PRELUDE, TAGS } from "./prelude.js";

/** A load that has held its lease for this many microseconds is taken for dead by the tags' records. */
const LONGEST_LOAD = 3_600_000_000;

/**
 * The tag's record; the tag and a cursor. It outdates the loads under way whose values will have the tag,
 * and gives the next cursor with some of the record's names.
 */
export const MARK_TAG = `${PRELUDE}${TAGS}
local record, tag, cursor = key(), args(2)
redis.call("ZREMRANGEBYSCORE", loading, "-inf", whole(micros - ${LONGEST_LOAD}))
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
