local Generator = {}
Generator.__index = Generator

function Generator.new(seed)
    return setmetatable({ state = seed }, Generator)
end

function Generator:next()
    local z = self.state + 0x9E3779B97F4A7C15
    self.state = z
    z = (z ~ (z >> 30)) * 0xBF58476D1CE4E5B9
    z = (z ~ (z >> 27)) * 0x94D049BB133111EB
    return z ~ (z >> 31)
end

function Generator:roll(sides)
    return (self:next() >> 33) % sides + 1
end

function Generator:fraction()
    return (self:next() >> 11) * 0x1p-53
end

local function run(battles)
    local random = Generator.new(42)
    local total = 0
    for _ = 1, battles * 1000 do
        if random:roll(20) > 8 then
            local damage = random:roll(6) + random:roll(6)
            total = total + (random:fraction() < 0.1 and damage * 2 or damage)
        end
    end
    return total
end

print(run(tonumber((...))))
