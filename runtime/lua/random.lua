-- A whole number below 2^48 that differs between runs. It leaves the host's own random sequence alone.
local function randomSeed()
    local system = rawget(_G, "os") or (isLuau and os) or {}
    local time = system.time and system.time() or 0
    local clock = system.clock and system.clock() or 0
    local text = tostring({}) .. time .. clock
    local seed = 0.0
    for index = 1, #text do
        seed = (seed * 31 + string.byte(text, index)) % 2 ^ 48
    end
    return seed
end

-- seed * 0x5DEECE66D + 11 modulo 2^48, in halves of 24 bits so that each product is exact.
local function advanceSeed(seed)
    local low = seed % 16777216
    local high = ((seed - low) / 16777216 * 15525485 + low * 1502) % 16777216
    return (high * 16777216 + low * 15525485 + 11) % 281474976710656.0
end

local function seedBits(seed, count)
    local bits = seed / POWERS_OF_TWO[(48 - count) % 64]
    if bits >= 2147483648 then
        bits = (bits + 2147483648.0) % 4294967296.0 - 2147483648.0
    end
    return mathFloor(bits)
end

local function readEntropy(count)
    local files = rawget(_G, "io")
    if not (files and files.open) then
        return nil
    end
    -- A sandbox may raise an error instead of returning nil.
    local allowed, device = pcall(files.open, "/dev/urandom", "rb")
    if not (allowed and device) then
        return nil
    end
    local bytes = device:read(count)
    device:close()
    return bytes and #bytes == count and bytes or nil
end

local entropyByte = string.byte
