local CRC_TABLE = {}
for i = 0, 255 do
    local entry = i
    for _ = 1, 8 do
        entry = entry & 1 ~= 0 and 0xEDB88320 ~ (entry >> 1) or entry >> 1
    end
    CRC_TABLE[i] = entry
end

local function hash(x, y, seed)
    local h = (seed + x * 374761393 + y * 668265263) & 0xFFFFFFFF
    h = (h ~ (h >> 16)) * 0x85EBCA6B & 0xFFFFFFFF
    h = (h ~ (h >> 13)) * 0xC2B2AE35 & 0xFFFFFFFF
    return h ~ (h >> 16)
end

local function crc(bytes)
    local sum = 0xFFFFFFFF
    for i = 1, #bytes do
        sum = CRC_TABLE[(sum ~ bytes[i]) & 0xFF] ~ (sum >> 8)
    end
    return sum ~ 0xFFFFFFFF
end

local function run(chunks)
    local heights, seed = {}, 1
    for _ = 1, chunks do
        for y = 0, 63 do
            for x = 0, 63 do
                heights[y * 64 + x + 1] = hash(x, y, seed) >> 24
            end
        end
        seed = crc(heights)
    end
    return seed >> 1
end

print(run(tonumber((...))))
