-- Exit, time, input and the environment, as far as the host has them.

local EXIT = {}

local function exit(status)
    EXIT.status = status
    error(EXIT, 0)
end

local isPlainLua51 = _VERSION == "Lua 5.1" and not rawget(_G, "jit")

local hostCoroutine = rawget(_G, "coroutine") or (isLuau and coroutine)

local hostOs = rawget(_G, "os") or (isLuau and os) or {}

-- Seconds from an arbitrary origin. Outside Luau, `os.clock` counts only processor time, so an engine's timer is better.
local function hostSeconds()
    local love, luanti = rawget(_G, "love"), rawget(_G, "minetest")
    if love and love.timer then
        return love.timer.getTime()
    elseif luanti and luanti.get_us_time then
        return luanti.get_us_time() / 1000000
    end
    return hostOs.clock and hostOs.clock() or 0.0
end

local wallClock = {}

-- `os.time` has whole seconds only. The timer supplies the rest, and is set again when the two drift apart.
local function wallSeconds()
    local timer = hostSeconds()
    local whole = hostOs.time and hostOs.time() or timer
    if not wallClock.origin or math.abs(wallClock.origin + timer - whole) > 2 then
        wallClock.origin = whole - timer
    end
    return wallClock.origin + timer
end

local function localOffset()
    if not hostOs.date then
        return 0
    end
    local now = hostOs.time()
    local here, utc = hostOs.date("*t", now), hostOs.date("!*t", now)
    local days = here.year == utc.year and here.yday - utc.yday or here.year - utc.year
    return math.floor(((days * 24 + here.hour - utc.hour) * 60 + here.min - utc.min) * 60)
end

local function environmentVariable(name)
    return hostOs.getenv and hostOs.getenv(name) or nil
end

-- The next line with its line end, or "" at the end of the input.
local function readInputLine()
    local input = hostIo.stdin
    if not input then
        return ""
    end
    flushFile()
    if not isPlainLua51 then
        return input:read("*L") or ""
    end
    -- Lua 5.1 cannot say whether a line that it read had an end.
    local bytes = {}
    repeat
        local byte = input:read(1)
        bytes[#bytes + 1] = byte
    until byte == nil or byte == "\n"
    return table.concat(bytes)
end
