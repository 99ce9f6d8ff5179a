local Calls = require("program").Calls
print(Calls.numbers(6 / 2, 2.5, 0.1, 4e9, 200, -40000.5, 3, 1.5))
print(Calls.numbers(4e9, -3, 2, 65536 * 32767, 1, 1, nil, true))
print(Calls.show(Calls.huge(), 65, Calls.Mode.SLOW), Calls.show(1e12, "é", "FAST"))
print(Calls.arrays({ 1, 2.5 }, { { 1 }, {} }), Calls.arrays(Calls.pair()), Calls.arrays({ [0] = 4, length = 1 }))
print(Calls.collections({ "SLOW", Calls.Mode.FAST }, { "a", "b", "a" }, { run = { 1, 2.5 } }))
print(Calls.collections(Calls.items()))
print(Calls.twice(function(x) return x * 3 end), Calls.twice(Calls.half()), Calls.scale():apply(2.5))

local shape = Calls.Shape.sized(8 / 2)
print(shape:move(1, 2), shape:move_(), shape:grow(41 / 2), Calls.Dot.new():grow(41 / 2))

local items = Calls.items()
items:add("a")
items:addAll({ "d", "c" })
items:sort(nil)
items:removeIf(function(item) return item == "d" end)
print(items:size(), items:get(2 / 2), items:contains("a"), items:subList(1, 3):toString())
local stock = Calls.stock()
stock:put("cap", 6 / 2)
stock:remove("axe")
local entries = stock:entrySet():iterator()
while entries:hasNext() do
    local entry = entries:next()
    print(entry:getKey(), entry:getValue())
end
