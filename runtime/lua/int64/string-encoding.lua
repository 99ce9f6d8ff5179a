local countCodePoints = utf8.len

local function isAscii(s)
    return countCodePoints(s) == #s
end
