-- What the files in annotations/ describe.
local Animal = { __add = function(a, b) return a.legs + b.legs end }
Animal.__index = Animal

function Animal:to_string() return self.name .. self.legs end
function Animal:clone() return farm.spawn(self.name .. "'", self.legs) end
function Animal:get_pos() return 1, 2 end
function Animal:eat(bites) return bites < self.legs end
function Animal.imitate(sound) return sound .. "!" end

farm = { version = "1.0" }

function farm.spawn(name, legs)
    return setmetatable({ name = type(name) == "table" and "at" .. name.x .. ":" or name, legs = legs or 4 }, Animal)
end

function farm.show(what, options)
    if type(what) == "table" then return "#" .. what[1] end
    return what ~= "" and (options.loud_voice and what:upper() or what)
end

function farm.each_day(listener, done) done(listener("+", 9)) end
function farm.sum(a, b, c) return a + b + c end

Pen = setmetatable({}, { __call = function(_, size) return { size = function() return size end } end })
function Pen.new(width, depth) return Pen(width * depth) end

Barn = { cows = 12, count = function(self) return self.cows end }

function roll_die() return 6 end

package.preload["farm.weather"] = function()
    return { is_raining = function() return true end }
end
