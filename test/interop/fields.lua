local Vector = {}

function Vector.new(x, y)
    return setmetatable({ x = x, y = y }, Vector)
end

function Vector.__eq(a, b)
    return a.x == b.x and a.y == b.y
end

engine = { Vector = Vector, arguments = { "first" } }

-- A view that nothing holds may be collected, and must lose nothing by that.
function engine.describe(value)
    pcall(collectgarbage)
    return require("describe")(value)
end

function engine.level()
    return { rows = { "a", "b" }, spots = { { 1, 2 } }, speeds = { walk = 1, run = 2 } }
end

function engine.origin()
    return { x = 0, y = 0 }
end

function engine.set(level, field, position, value)
    rawset(level[field], position, value)
end

function engine.count(...)
    return select("#", ...)
end

function engine.points(...)
    return type((...)) == "table" and #(...) or -select("#", ...)
end

require("program")
