-- A small key is moved off the whole numbers, so that the table gets no array part. See `pairKey`.
local function longKey(value)
    if type(value) ~= "number" then
        return value[1] .. "," .. value[2]
    end
    return value >= 0 and value < 2147483648 and value + 0.5 or value
end
