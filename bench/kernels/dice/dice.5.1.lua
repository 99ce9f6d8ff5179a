local floor = math.floor

-- Lua 5.1 has no bit operations, so this looks up one pair of bytes at a time.
local XOR = { [0] = 0 }
for pair = 1, 65535 do
    local a, b = floor(pair / 256), pair % 256
    XOR[pair] = XOR[floor(a / 2) * 256 + floor(b / 2)] * 2 + (a + b) % 2
end

local function bxor(a, b)
    local result, scale = 0, 1
    while b > 0 do
        local lowA, lowB = a % 256, b % 256
        result = result + XOR[lowA * 256 + lowB] * scale
        a, b, scale = (a - lowA) / 256, (b - lowB) / 256, scale * 256
    end
    return result + a * scale
end

local function mix(high, low, shift)
    local scale = 2 ^ shift
    return bxor(high, floor(high / scale)), bxor(low, floor(low / scale) + high % scale * (2 ^ 32 / scale))
end

-- A 64-bit number is a high and a low word, each from 0 to 2^32 - 1.
local function multiply(high, low, byHigh, byLow)
    local a0, b0 = low % 65536, byLow % 65536
    local a1, b1 = (low - a0) / 65536, (byLow - b0) / 65536
    local bottom = a0 * b0 + (a0 * b1 + a1 * b0) * 65536
    local newLow = bottom % 2 ^ 32
    local crossed = high * b0 + byHigh * a0 + (high * b1 + byHigh * a1) % 65536 * 65536
    return (a1 * b1 + (bottom - newLow) / 2 ^ 32 + crossed) % 2 ^ 32, newLow
end

local Generator = {}
Generator.__index = Generator

function Generator.new(seed)
    return setmetatable({ high = 0, low = seed }, Generator)
end

function Generator:next()
    local high, low = self.high + 0x9E3779B9, self.low + 0x7F4A7C15
    if low >= 2 ^ 32 then
        high, low = high + 1, low - 2 ^ 32
    end
    high = high % 2 ^ 32
    self.high, self.low = high, low
    high, low = mix(high, low, 30)
    high, low = multiply(high, low, 0xBF58476D, 0x1CE4E5B9)
    high, low = mix(high, low, 27)
    high, low = multiply(high, low, 0x94D049BB, 0x133111EB)
    return mix(high, low, 31)
end

function Generator:roll(sides)
    return floor(self:next() / 2) % sides + 1
end

function Generator:fraction()
    local high, low = self:next()
    return (high * 2 ^ 21 + floor(low / 2 ^ 11)) * 2 ^ -53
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
