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

local CRC_TABLE = {}
for i = 0, 255 do
    local entry = i
    for _ = 1, 8 do
        entry = entry % 2 ~= 0 and bxor(0xEDB88320, floor(entry / 2)) or entry / 2
    end
    CRC_TABLE[i] = entry
end

-- In halves, because a whole product does not fit a double.
local function multiply(a, b)
    local low = a % 65536
    return (low * b + (a - low) * (b % 65536)) % 2 ^ 32
end

local function hash(x, y, seed)
    local h = (seed + x * 374761393 + y * 668265263) % 2 ^ 32
    h = multiply(bxor(h, floor(h / 2 ^ 16)), 0x85EBCA6B)
    h = multiply(bxor(h, floor(h / 2 ^ 13)), 0xC2B2AE35)
    return bxor(h, floor(h / 2 ^ 16))
end

local function crc(bytes)
    local sum = 0xFFFFFFFF
    for i = 1, #bytes do
        local low = sum % 256
        sum = bxor(CRC_TABLE[XOR[low * 256 + bytes[i]]], (sum - low) / 256)
    end
    return 0xFFFFFFFF - sum
end

local function run(chunks)
    local heights, seed = {}, 1
    for _ = 1, chunks do
        for y = 0, 63 do
            for x = 0, 63 do
                heights[y * 64 + x + 1] = floor(hash(x, y, seed) / 2 ^ 24)
            end
        end
        seed = crc(heights)
    end
    return floor(seed / 2)
end

print(run(tonumber((...))))
