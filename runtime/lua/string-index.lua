-- UTF-16 indices on UTF-8 strings. In an ASCII string they count bytes.

-- It is asked before a loop, whose casts have not run yet, so `s` may be any value.
local function isAsciiText(s)
    return type(s) == "string" and (shortAscii[s] == s or not wideText(s))
end

-- A scanner calls `stringLength`, `stringCharAt` and `stringSlice` for every character, so they repeat the first step of
-- `wideText` to save a call.
local function stringLength(s)
    local lease = textCache.lease
    if lease > 0 and s == textCache.ascii then
        textCache.lease = lease - 1
        return #s
    end
    local wide = wideText(s)
    return wide and (wide.length or measureWide(wide)) or #s
end

local function stringCharAt(s, index)
    local cache, wide, code = textCache, false, nil
    if s == cache.text and cache.lease > 0 then
        cache.lease, wide = cache.lease - 1, cache.wide
    else
        -- The first byte speaks for itself.
        code = index == 0 and #s > 0 and stringByte(s, 1)
        if code and code < 0x80 then
            return code
        end
        wide = (#s > 40 or shortAscii[s] ~= s) and wideText(s)
    end
    if wide then
        code = wide.units[index]
        if not code then
            reachUnit(wide, index)
            code = wide.units[index]
        end
    elseif index >= 0 then
        code = stringByte(s, index + 1)
    end
    if not code then
        Faults.stringIndex(index, stringLength(s))
    end
    return code
end

local function wideSlice(wide, from, to)
    local first, after = positionOf(wide, from), positionOf(wide, to)
    if first and after and first <= after then
        return (stringSub(wide.text, first, after - 1))
    elseif from >= 0 and from <= to and to <= stringLength(wide.text) then
        return unitsToString((allUnits(wide)), from, to)
    end
    Faults.stringRange(from, to, stringLength(wide.text))
end

local function stringSlice(s, from, to)
    local lease = textCache.lease
    if lease > 0 and s == textCache.ascii then
        textCache.lease = lease - 1
    else
        local wide = (#s > 40 or shortAscii[s] ~= s) and wideText(s)
        if wide then
            return (wideSlice(wide, from, to))
        end
    end
    if from >= 0 and from <= to and to <= #s then
        return (stringSub(s, from + 1, to))
    end
    Faults.stringRange(from, to, #s)
end

-- The part from an index on, for which the length need not be known.
local function stringRest(s, from)
    local size = #s
    if from == 1 and size > 0 and stringByte(s, 1) < 0x80 then
        return (stringSub(s, 2))
    end
    local wide = wideText(s)
    local first = wide and positionOf(wide, from) or not wide and from >= 0 and from <= size and from + 1
    return first and stringSub(s, first) or stringSlice(s, from, stringLength(s))
end
