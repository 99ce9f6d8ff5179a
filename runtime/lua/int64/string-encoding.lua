local function isAscii(s)
    return utf8.len(s) == #s
end
