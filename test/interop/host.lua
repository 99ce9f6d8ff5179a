-- A mock of an engine.
local describe = require("describe")

local Vector = {}
Vector.__index = Vector

function Vector.new(x, y)
    return setmetatable({ x = x, y = y }, Vector)
end

function Vector.__add(a, b)
    return Vector.new(a.x + b.x, a.y + b.y)
end

function Vector.__unm(a)
    return Vector.new(-a.x, -a.y)
end

function Vector:__tostring()
    return "(" .. describe(self.x) .. ", " .. describe(self.y) .. ")"
end

function Vector:dot_with(other)
    return self.x * other.x + self.y * other.y
end

function Vector.kind()
    return "vector"
end

Vector["end"] = function(self)
    return self.y
end

engine = { Vector = Vector, level = 3, listeners = {} }

function engine.show(...)
    local parts = {}
    for index = 1, select("#", ...) do
        parts[index] = describe((select(index, ...)))
    end
    print(table.concat(parts, ", "))
end

function engine.same(...)
    return ...
end

function engine.nothing() end

function engine.apply(callback, ...)
    return callback(...)
end

function engine.attempt(callback)
    local _, message = pcall(callback)
    return type(message) .. ": " .. message
end

function engine.fail(message)
    error(message, 0)
end

function engine.words(text)
    return string.gmatch(text, "(%a+)=(%d+)")
end

function engine.doubler()
    return function(value)
        return value * 2
    end
end

function engine.wait()
    return coroutine.yield()
end

local classes = require("program")
print(game.hooks.update(0.5, true))
engine.show(game.hooks.size())
print(classes.Counter.new():next())
local _, text = pcall(game.hooks.update, 1, false)
print(text)
print(tostring(select(2, pcall(classes.Counter.broken))))
