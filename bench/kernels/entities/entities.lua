local abs, max, min = math.abs, math.max, math.min

-- Methods are copied down, so that a call never walks a chain of metatables.
local function class(parent)
    local methods = {}
    for name, method in pairs(parent or {}) do
        methods[name] = method
    end
    methods.__index = methods
    return methods
end

local Entity = class()

function Entity:move(distance)
    self.x = max(0, min(500, self.x + distance))
end

function Entity:hurt(damage)
    local health = self.health - damage
    self.health = health > 0 and health or 100
end

local Walker = class(Entity)
Walker.isWalker = true

function Walker.new(x, kind)
    return setmetatable({ x = x, health = 100, mood = "idle" }, kind or Walker)
end

function Walker:speed()
    return 20
end

function Walker:update(target, dt)
    local gap, mood = target.x - self.x, self.mood
    if mood == "idle" then
        if abs(gap) < 200 then
            self.mood = "chasing"
        end
    elseif mood == "chasing" then
        self:move(gap > 0 and self:speed() * dt or -self:speed() * dt)
        if abs(gap) < 30 then
            target:hurt(3)
        end
        if self.health < 30 then
            self.mood = "fleeing"
        end
    else
        self:move(gap > 0 and -self:speed() * dt or self:speed() * dt)
        if self.health >= 30 then
            self.mood = "idle"
        end
    end
end

local Knight = class(Walker)

function Knight.new(x)
    return Walker.new(x, Knight)
end

function Knight:speed()
    return 12
end

function Knight:hurt(damage)
    Walker.hurt(self, damage - 2)
end

local Turret = class(Entity)

function Turret.new(x)
    return setmetatable({ x = x, health = 100, cooldown = 0 }, Turret)
end

function Turret:update(target)
    if self.cooldown > 0 then
        self.cooldown = self.cooldown - 1
    elseif target.isWalker then
        target:hurt(11)
        self.cooldown = 5
    end
end

local function run(frames)
    local entities = {}
    for i = 0, 1999 do
        local kind = i % 7 < 3 and Walker or i % 7 < 5 and Knight or Turret
        entities[i + 1] = kind.new(i * 37 % 500)
    end
    for frame = 0, frames - 1 do
        local target = entities[frame % #entities + 1]
        for i = 1, #entities do
            local entity = entities[i]
            entity:update(target, 0.125)
            target = entity
        end
    end
    local total = 0
    for _, entity in ipairs(entities) do
        total = total + entity.health + math.floor(entity.x)
    end
    return total
end

print(run(tonumber((...))))
