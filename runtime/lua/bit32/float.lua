local floorDouble = math.floor

-- It stands in for the `vector` library in a Luau that is too old to have it.
local plainVectors = {
    create = function(x)
        return { x = toFloat(x) }
    end,
}

local toFloat = roundToFloat
