local function intToString(value)
    return value .. ""
end
