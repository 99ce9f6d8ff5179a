-- What is remembered about the strings in use, since a Lua string has no room for its UTF-16 length or its hash.
--
-- An ASCII string is remembered as itself. Any other is "wide", and has a table of its own (see string-wide.lua).
-- Fengari has no weak tables, so the cache is bounded by dropping its older generation whenever the young one is full.
--
-- `text` and `wide` repeat the latest answer, for `lease` more questions. `ascii` is that text if it is ASCII, and
-- `short` is the latest short ASCII string.
local textCache = {
    young = {}, old = {}, budget = newBudget(), turns = 0, wait = 0,
    text = "", ascii = "", wide = false, lease = 0, short = "", key = "", streak = 0,
}

-- Short ASCII strings, each under itself. Lua keeps one copy of such a string, so finding it takes a single step, and
-- the output looks here before it calls `stringLength`.
local shortAscii = {}

-- From Lua 5.2 on there can be several copies of a long string, and comparing it with anything but the same copy may
-- read all its bytes. Lua 5.4 tells a string's address, so there a string above this size is remembered under that.
local MAX_KEY_SIZE = string.find(_VERSION, "^Lua 5%.[4-9]") and 2048 or math.huge

local function addressOf(s)
    return (string.format("%p", s))
end

-- Most ASCII strings are asked about only once, so one in about seven is remembered, when `wait` has run down. Those in
-- steady use soon get their turn, since no loop keeps step with the golden ratio.
local function nextTurn()
    local turns = textCache.turns + 1
    if turns > 2000 then
        for known in pairs(shortAscii) do
            shortAscii[known] = nil
        end
        turns = 0
    end
    textCache.turns, textCache.wait = turns, turns * 0.6180339887 % 1 * 13
end

local function rememberString(s, key)
    local cache = textCache
    local entry = cache.old[key]
    local isUnknown = entry ~= s and not (entry and entry.text == s)
    if isUnknown then
        -- `utf8.len` would read to the end, even where the start of a long string settles it.
        local isAscii = (#s < 256 or sizeIfAscii(stringSub(s, 1, 32)) == 32) and sizeIfAscii(s) == #s
        entry = isAscii and s or { text = s, decoded = 0, position = 1, units = {}, positions = {} }
        -- A string under its address is not kept as the latest answer at first, so it cannot wait for its turn.
        if entry == s and #s <= MAX_KEY_SIZE then
            cache.wait = cache.wait - 1
            if cache.wait > 0 then
                return s
            end
            nextTurn()
        end
    end
    if overflows(cache.budget, s, 512 + #s * (entry == s and 1 or 8), isUnknown) then
        cache.old, cache.young = cache.young, {}
    end
    cache.young[key] = entry
    return entry
end

-- The table of a wide string, or false for an ASCII one.
local function wideText(s)
    local size, cache = #s, textCache
    if s == cache.text and cache.lease > 0 then
        cache.lease = cache.lease - 1
        return cache.wide
    elseif size <= 40 then
        if s == cache.short or shortAscii[s] == s then
            return false
        elseif sizeIfAscii(s) == size then
            local wait = cache.wait - 1
            cache.short, cache.wait = s, wait
            if wait <= 0 then
                shortAscii[s] = s
                nextTurn()
            end
            return false
        end
    end
    local key = size > MAX_KEY_SIZE and addressOf(s) or s
    local entry = cache.young[key]
    -- Fengari takes some different strings for the same key.
    if entry ~= s and not (entry and entry.text == s) then
        entry = rememberString(s, key)
    end
    -- Every question is first compared with `text`, so one that is slow to compare must be in sole use to get there.
    cache.key, cache.streak = key, key == cache.key and cache.streak + 1 or 0
    cache.text = (size <= MAX_KEY_SIZE or cache.streak >= 8) and s or ""
    cache.wide, cache.lease = entry ~= s and entry, cache.text == s and 250 or 0
    cache.ascii = cache.wide and "" or cache.text
    return cache.wide
end

local hashCache = { texts = {}, hashes = {}, budget = newBudget() }

local function computeHash(s)
    local hash = 0
    for position = 1, #s do
        local byte = stringByte(s, position)
        if byte >= 0x80 then
            local units = {}
            for index = 0, storeUnits(stringSub(s, position), units, 0) - 1 do
                hash = (hash * 31 + units[index]) % 4294967296
            end
            break
        end
        hash = (hash * 31 + byte) % 4294967296
    end
    return mathFloor(hash < 2147483648 and hash or hash - 4294967296)
end

local function stringHash(s)
    local cache, key = hashCache, #s > MAX_KEY_SIZE and addressOf(s) or s
    if cache.texts[key] ~= s then
        if overflows(cache.budget, s, 256 + #s, true) then
            cache.texts, cache.hashes = {}, {}
        end
        cache.texts[key], cache.hashes[key] = s, computeHash(s)
    end
    return cache.hashes[key]
end
