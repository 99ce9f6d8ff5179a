local function longArgument(value)
    return value and doubleToLong(value)
end
