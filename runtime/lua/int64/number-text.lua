local function intToString(value)
    return value .. ""
end

local longToString = intToString
