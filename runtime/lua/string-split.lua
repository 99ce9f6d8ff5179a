-- Splitting and replacing, at fixed text or at a Lua pattern that the compiler made of a regular expression. In UTF-8
-- a match of bytes is a match of characters, so none of this needs UTF-16 indices.

-- A limit of zero drops the empty pieces at the end, unless the text was not split at all.
local function dropEmptyEnd(pieces, limit)
    local last = pieces.length - 1
    if limit == 0 and last > 0 then
        while pieces[last] == "" do
            pieces[last], pieces.length, last = nil, last, last - 1
        end
    end
end

-- `separator` must not be empty, nor hold a lone surrogate. The nils make room, so that a few pieces need no growing.
local function splitAtText(of, s, separator, limit)
    local pieces, index, position = { length = 0, [0] = false, nil, nil, nil, nil, nil, nil, nil }, 0, 1
    local first, last = stringFind(s, separator, 1, true)
    while first and index + 1 ~= limit do
        pieces[index] = stringSub(s, position, first - 1)
        index, position = index + 1, last + 1
        first, last = stringFind(s, separator, position, true)
    end
    pieces[index], pieces.length = index == 0 and s or stringSub(s, position), index + 1
    if position > #s then
        dropEmptyEnd(pieces, limit)
    end
    return (setmetatable(pieces, of))
end

local stringMatch = string.match

-- `pattern` captures one piece, and then the position after its separator.
local function splitAtPattern(of, s, pattern, limit)
    local pieces, index, position = { length = 0, [0] = false, nil, nil, nil, nil, nil, nil, nil }, 0, 1
    local piece, after = stringMatch(s, pattern)
    while piece and index + 1 ~= limit do
        pieces[index] = piece
        index, position = index + 1, after
        piece, after = stringMatch(s, pattern, position)
    end
    pieces[index], pieces.length = stringSub(s, position), index + 1
    if position > #s then
        dropEmptyEnd(pieces, limit)
    end
    return (setmetatable(pieces, of))
end

-- `sought` must not be empty, nor hold a lone surrogate.
local function replaceBytes(s, sought, replacement)
    local first, last = stringFind(s, sought, 1, true)
    if not first then
        return s
    end
    local head, position = stringSub(s, 1, first - 1), last + 1
    first, last = stringFind(s, sought, position, true)
    if not first then
        return (mend(head .. replacement .. stringSub(s, position)))
    end
    local pieces, count = { head, nil, nil, nil }, 2
    while first do
        pieces[count] = stringSub(s, position, first - 1)
        count, position = count + 1, last + 1
        first, last = stringFind(s, sought, position, true)
    end
    pieces[count] = stringSub(s, position)
    return (mend(table.concat(pieces, replacement, 1, count)))
end

-- Without a limit it replaces every match.
local function replacePattern(s, pattern, replacement, limit)
    return (mend((string.gsub(s, pattern, replacement, limit))))
end

local function matchesPattern(s, pattern)
    return stringFind(s, pattern) ~= nil
end
