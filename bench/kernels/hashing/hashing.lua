local bit = bit32 or require("bit")
local band, bnot, bxor, lshift, rshift = bit.band, bit.bnot, bit.bxor, bit.lshift, bit.rshift

local CRC_TABLE = {}
for i = 0, 255 do
    local entry = i
    for _ = 1, 8 do
        entry = band(entry, 1) ~= 0 and bxor(0xEDB88320, rshift(entry, 1)) or rshift(entry, 1)
    end
    CRC_TABLE[i] = entry
end

-- In halves, because a whole product does not fit a double.
local function multiply(a, b)
    return band(a, 0xFFFF) * b + lshift(rshift(a, 16) * b, 16)
end

local function hash(x, y, seed)
    local h = seed + x * 374761393 + y * 668265263
    h = multiply(bxor(h, rshift(h, 16)), 0x85EBCA6B)
    h = multiply(bxor(h, rshift(h, 13)), 0xC2B2AE35)
    return bxor(h, rshift(h, 16))
end

local function crc(bytes)
    local sum = 0xFFFFFFFF
    for i = 1, #bytes do
        sum = bxor(CRC_TABLE[band(bxor(sum, bytes[i]), 0xFF)], rshift(sum, 8))
    end
    return bnot(sum)
end

local function run(chunks)
    local heights, seed = {}, 1
    for _ = 1, chunks do
        for y = 0, 63 do
            for x = 0, 63 do
                heights[y * 64 + x + 1] = rshift(hash(x, y, seed), 24)
            end
        end
        seed = crc(heights)
    end
    return rshift(seed, 1)
end

print(run(tonumber((...))))
