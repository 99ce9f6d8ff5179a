-- UTF-16 indices on UTF-8 strings.
--
-- Strings in use are remembered: an ASCII one under itself, any other as a table of its units. Fengari has no weak
-- tables, so the cache is bounded by dropping its older generation whenever the young one is full.
--
-- `text` and `units` repeat the latest answer. `text` is assigned even when it is equal already, because from Lua 5.2
-- on, two copies of a long string are compared byte by byte, and only the same copy is recognised at once.
local textCache = { young = {}, old = {}, count = 0, weight = 0, misses = 0, text = "", units = false }

-- Short ASCII strings, each under itself. Lua keeps one copy of such a string, so finding it takes a single step, and
-- the output looks here before it calls `stringLength`.
local shortAscii = {}

-- Most ASCII strings are asked about only once, so one in seven is remembered. Those in steady use soon get their turn,
-- since no loop keeps step with the golden ratio.
local function takesTurn()
    local misses = textCache.misses + 1
    if misses > 14000 then
        for known in pairs(shortAscii) do
            shortAscii[known] = nil
        end
        misses = 0
    end
    textCache.misses = misses
    return misses * 0.6180339887 % 1 < 1 / 7
end

local function isShortAscii(s)
    if not isAscii(s) then
        return false
    elseif takesTurn() then
        shortAscii[s] = s
    end
    return true
end

-- Fengari takes some different strings for the same key.
local function isEntryOf(entry, s)
    return entry == s or entry and entry.text == s
end

local function decodeString(s)
    local units = { text = s }
    units.length = storeUnits(s, units, 0)
    return units
end

local function rememberString(s)
    local cache = textCache
    local entry = cache.old[s]
    if not isEntryOf(entry, s) then
        entry = isAscii(s) and s or decodeString(s)
        if entry == s and not takesTurn() then
            return s
        end
    end
    -- A few strings always fit, or two huge ones would keep evicting each other.
    if cache.weight > 2097152 and cache.count >= 4 then
        cache.old, cache.young, cache.count, cache.weight = cache.young, {}, 0, 0
    end
    cache.young[s] = entry
    cache.count = cache.count + 1
    cache.weight = cache.weight + 512 + #s * (entry == s and 1 or 8)
    return entry
end

-- The units of a string, or false when it is ASCII.
local function wideUnits(s)
    local cache = textCache
    if s ~= cache.text then
        if #s <= 40 and isShortAscii(s) then
            return false
        end
        local entry = cache.young[s]
        if not isEntryOf(entry, s) then
            entry = rememberString(s)
        end
        cache.units = entry ~= s and entry
    end
    cache.text = s
    return cache.units
end

-- The functions that take an index each start with the same steps, because a call would cost more than they do.

-- It is asked before a loop, whose casts have not run yet, so `s` may be any value.
local function isAsciiText(s)
    local cache = textCache
    if s == cache.text then
        cache.text = s
        return not cache.units
    end
    return type(s) == "string" and (shortAscii[s] == s or not wideUnits(s))
end

local function stringLength(s)
    local size, cache = #s, textCache
    local units = cache.units
    if s == cache.text then
        cache.text = s
    else
        units = not (size <= 40 and (shortAscii[s] == s or isShortAscii(s))) and wideUnits(s)
    end
    return units and units.length or size
end

local function stringCharAt(s, index)
    local cache = textCache
    local units = cache.units
    if s == cache.text then
        cache.text = s
    else
        units = shortAscii[s] ~= s and wideUnits(s)
    end
    local code
    if units then
        code = units[index]
    elseif index >= 0 then
        code = stringByte(s, index + 1)
    end
    if not code then
        Faults.stringIndex(index, stringLength(s))
    end
    return code
end

local function stringSlice(s, from, to)
    local cache = textCache
    local units = cache.units
    if s == cache.text then
        cache.text = s
    else
        units = shortAscii[s] ~= s and wideUnits(s)
    end
    local length = units and units.length or #s
    if from < 0 or from > to or to > length then
        Faults.stringRange(from, to, length)
    end
    return units and unitsToString(units, from, to) or stringSub(s, from + 1, to)
end
