-- Runs the lines of cases.txt: a function, its result, then its operands. It prints those that go wrong and a count.
local definitions, cases, options = require("core"), require("cases"), require("options")

local SPECIAL_DOUBLES = { NaN = 0 / 0, Infinity = math.huge, ["-Infinity"] = -math.huge, ["-0.0"] = -1 / math.huge }

local function readInt(text)
    local value = tonumber(text)
    return options.floatInts and value + 0.0 or math.tointeger and math.tointeger(value) or value
end

local function read(word)
    local kind, text = word:sub(1, 1), word:sub(2)
    if kind == "i" then
        return readInt(text)
    elseif kind == "l" then
        local high, low = text:match("(.*):(.*)")
        return definitions.joinInts(readInt(high), readInt(low))
    elseif kind == "d" then
        return SPECIAL_DOUBLES[text] or tonumber(text) + 0.0
    elseif kind == "b" then
        return text == "true"
    end
    return text
end

local function isSame(actual, expected, eitherSubtype)
    if type(actual) ~= "number" or type(expected) ~= "number" then
        return actual == expected
    elseif math.type and not eitherSubtype and math.type(actual) ~= math.type(expected) then
        return false
    end
    return actual == expected and 1 / actual == 1 / expected or actual ~= actual and expected ~= expected
end

local count = 0
for line in cases:gmatch("[^\n]+") do
    local name, result, left, right = line:match("(%S+) (%S+) (%S+) ?(%S*)")
    local _, actual = pcall(definitions[name], read(left), right ~= "" and read(right) or nil)
    if not isSame(actual, read(result), options.portable and result:sub(1, 1) == "i") then
        print(line .. " gave " .. (type(actual) == "table" and actual[1] .. ":" .. actual[2] or tostring(actual)))
    end
    count = count + 1
end
print(count .. " cases")
