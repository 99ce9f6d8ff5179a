local byte, find, sub, upper, concat = string.byte, string.find, string.sub, string.upper, table.concat

local NAMES = { "goblin", "knight", "dragon", "rat", "necromancer" }
local WIDTH = 40
local SPACE, HASH, SMALL_I, CAPITAL_A, CAPITAL_Z = byte(" #iAZ", 1, -1)

local function write(page)
    local log = {}
    for i = 0, 99 do
        log[i + 1] = NAMES[i % 5 + 1] .. " hits " .. NAMES[(i + page) % 5 + 1] .. " for #" .. i * page % 997 .. " "
    end
    return concat(log)
end

local function split(text)
    local words, start = {}, 1
    local stop = find(text, " ", start, true)
    while stop do
        words[#words + 1] = sub(text, start, stop - 1)
        start = stop + 1
        stop = find(text, " ", start, true)
    end
    return words
end

local function wrap(words)
    local lines, line = {}, ""
    for i = 1, #words do
        local word = words[i]
        if line == "" then
            line = upper(word)
        elseif #line + #word < WIDTH then
            line = line .. " " .. word
        else
            lines[#lines + 1] = line
            line = upper(word)
        end
    end
    lines[#lines + 1] = line
    return concat(lines, "\n")
end

local function pixels(text)
    local width = 0
    for i = 1, #text do
        local letter = byte(text, i)
        if letter == SPACE or letter == SMALL_I then
            width = width + 3
        elseif letter >= CAPITAL_A and letter <= CAPITAL_Z then
            width = width + 8
        else
            width = width + 6
        end
    end
    return width
end

local function run(pages)
    local total = 0
    for page = 0, pages - 1 do
        local words = split(write(page))
        for i = 1, #words do
            if byte(words[i]) == HASH then
                total = total + tonumber(sub(words[i], 2))
            end
        end
        total = total + pixels(wrap(words))
    end
    return total
end

print(run(tonumber((...))))
