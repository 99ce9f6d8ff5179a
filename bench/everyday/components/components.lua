local Entity = {}
Entity.__index = Entity
function Entity:with(name, part)
    self.parts[name] = part
    return self
end
function Entity:get(name) return self.parts[name] end

local listeners, stats = {}, {}
local function count(stat) stats[stat] = (stats[stat] or 0) + 1 end
local function emit(event)
    for _, listener in ipairs(listeners) do listener(event) end
end

local function spawn(n)
    local e = setmetatable({ parts = {}, dead = false }, Entity)
    e:with("position", { x = 0.0, y = 0.0 }):with("velocity", { x = 1.0 + n % 7, y = n % 5 - 2.0 })
    return n % 3 == 0 and e or e:with("health", { points = 40 })
end

listeners[1] = function(event)
    if event.kind == "hurt" then
        local health = event.who:get("health")
        if health then
            health.points = health.points - event.amount
            if health.points <= 0 then emit({ kind = "died", who = event.who }) end
        end
    else
        event.who.dead = true
    end
end
listeners[2] = function(event) count(event.kind == "hurt" and "hurt" or "died") end

local world, spawned = {}, 0
for frame = 0, tonumber((...)) - 1 do
    while #world < 500 do
        world[#world + 1] = spawn(spawned)
        spawned = spawned + 1
    end
    for _, e in ipairs(world) do
        local p, v = e:get("position"), e:get("velocity")
        p.x, p.y = p.x + v.x, p.y + v.y
        count("moved")
        if p.x > 400 then
            emit({ kind = "died", who = e })
        elseif p.x > 100 then
            emit({ kind = "hurt", who = e, amount = 1 + frame % 3 })
        end
    end
    local kept = 0
    for i = 1, #world do
        local e = world[i]
        world[i] = nil
        if not e.dead then
            kept = kept + 1
            world[kept] = e
        end
    end
end
print(spawned .. " " .. stats.moved .. " " .. stats.hurt .. " " .. stats.died)
