-- What declarations/mine.d.ts describes.
local function cart(wheels)
    local self = { weight = 2, wheels = wheels }
    function self:describe() return "cart of " .. self.wheels end
    function self.push(distance, loudly) return distance * 2, loudly and "rumble" or nil end
    function self.ores() return next, { ["rock-salt"] = 3 } end
    return setmetatable(self, { __add = function(a, b) return cart(a.wheels + b.wheels) end })
end

mine = { Depth = { shallow = 1, veryDeep = 2 }, arrival = 9, stock = { iron = 5 } }
mine["end"] = function() return "done" end

function mine.new_cart(options)
    local made = cart(options.wheel_count or 4)
    if options.on_arrival then options.on_arrival(made) end
    return made
end

function mine.dig(where, detail)
    return (type(where) == "table" and tostring(where.y) or where) .. "/" .. tostring(detail)
end

function mine.chest()
    return { ore = "iron", take = function(self) return self.ore end, peek = function(...) return "#" .. select("#", ...) end }
end

function mine.first(items, pick)
    for _, item in ipairs(items) do
        if pick(item) then return item end
    end
end

function mine.on(topic, listener) listener(cart(topic)) end

function Rope(length) return { length = length } end

package.loaded.bell = { ring = function(times) return string.rep("ding", times) end }
