import { MOST_BYTES } from "../link/gathering.js";
import { PRELUDE, TAGS } from "./prelude.js";

/** A claim's reply is an entry, or the milliseconds after which to ask again, or one of these. */
export const CLAIMED = { leased: -1, leasedOverForeign: -2 } as const;

/**
 * The age that an entry must be under unless its lifetime is its own. Then for each key: its entry and its
 * lease; its name, the holder, the age that an entry must be under, and the
 * lease time. The server's time comes before the replies. Once those are large enough, the rest of the keys
 * are to be asked for again.
 */
export const CLAIM = `${PRELUDE}${TAGS}
if isNew then redis.call("SET", generationKey, generation) end
local longestAge = args(1)
local function isYounger(written, age) return age == "" or math.max(0, now - written) < tonumber(age) end
local replies, bytes, began, longest = {whole(now)}, 0, {}, 0
local function claim(entryKey, lease, name, holder, maxAge, ms)
  if bytes > ${MOST_BYTES} then return 0 end
  local entry, isOtherType = read(entryKey)
  local made, written, expires = entry:match("^1|([^|]*)|(%d+)|(%d*)|")
  if made == generation and isYounger(written, maxAge) and (expires == "" or expires - now > 0)
      and (expires:find("^0") or isYounger(written, longestAge)) then
    bytes = bytes + #entry
    return entry
  end
  local heldIn, heldBy = read(lease):match("^([^|]*)|(.*)")
  local left = heldIn == generation and heldBy ~= holder and redis.call("PTTL", lease) or 0
  if left > 0 then return left end
  redis.call("SET", lease, generation .. "|" .. holder, "PX", ms)
  if hasTags then
    began[#began + 1], began[#began + 2] = whole(micros), name
    longest = math.max(longest, ms)
  end
  local isForeign = isOtherType or (entry ~= "" and not made and not entry:find("^[2-9]|"))
  return isForeign and ${CLAIMED.leasedOverForeign} or ${CLAIMED.leased}
end
while hasMore() do replies[#replies + 1] = claim(key(), key(), args(4)) end
if #began > 0 then
  redis.call("ZADD", loading, unpack(began))
  redis.call("ZADD", invalidated, unpack(began))
  keepLoading(longest)
end
return replies`;

/** For each key: its lease; the holder and the lease time. */
export const RENEW = `${PRELUDE}${TAGS}
local longest = 0
while hasMore() do
  local lease, holder, ms = key(), args(2)
  if read(lease) == generation .. "|" .. holder then
    redis.call("PEXPIRE", lease, ms)
    longest = math.max(longest, ms)
  end
end
if hasTags and longest > 0 then keepLoading(longest) end`;
