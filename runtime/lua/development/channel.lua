-- How the agent talks to the process that started the program. src/cli/dev/agent-link.ts is the other end.
--
-- Orders are lines of Lua in a file that only grows, since every host can look at a file without blocking. To block,
-- the agent reads standard input, which gets an empty line for each order. Events are lines of JSON on standard output,
-- after a marker that the program cannot guess.

local channel = { unread = "" }

local loadChunk = rawget(_G, "loadstring") or load

local function openChannel()
    local path = hostOs.getenv("MOONBEAN_ORDERS")
    channel.orders = path and hostIo.open(path, "rb")
    if not channel.orders then
        error("this is a development build, which runs only under the command that made it", 0)
    end
    channel.marker = channel.orders:read("*l")
    -- Output goes out in whole lines, so that a message of `moonbean dev` does not land in the middle of one.
    if hostIo.stdout then
        hostIo.stdout:setvbuf("line")
    end
end

local function escapeForJson(character)
    return string.format("\\u%04x", string.byte(character))
end

-- A table with an entry at 1 is an array, and so is an empty one.
local function toJson(value)
    if type(value) == "string" then
        return '"' .. string.gsub(value, '[%c"\\]', escapeForJson) .. '"'
    elseif type(value) ~= "table" then
        return tostring(value)
    end
    local parts = {}
    if value[1] ~= nil or next(value) == nil then
        for position, item in ipairs(value) do
            parts[position] = toJson(item)
        end
        return "[" .. table.concat(parts, ",") .. "]"
    end
    for key, item in pairs(value) do
        parts[#parts + 1] = toJson(tostring(key)) .. ":" .. toJson(item)
    end
    return "{" .. table.concat(parts, ",") .. "}"
end

-- Luanti has no `io.stdout`.
local function flushChannel()
    if hostIo.stdout then
        hostIo.stdout:flush()
    else
        hostIo.flush()
    end
end

local function sendEvent(event)
    local line = channel.marker .. toJson(event) .. "\n"
    if hostIo.stdout then
        hostIo.stdout:write(line)
    else
        hostIo.write(line)
    end
    flushChannel()
end

local function nextOrder()
    local putBack = channel.putBack
    if putBack then
        channel.putBack = nil
        return putBack
    end
    local more = channel.orders:read("*a")
    if more ~= "" then
        channel.unread = channel.unread .. more
    end
    local lineEnd = string.find(channel.unread, "\n", 1, true)
    if lineEnd then
        local line = string.sub(channel.unread, 1, lineEnd)
        channel.unread = string.sub(channel.unread, lineEnd + 1)
        return assert(loadChunk("return " .. line, "=order"))()
    end
end

-- Returns when an order may have arrived. The end of the input means that nobody is left to send one.
local function awaitDoorbell()
    if not (hostIo.stdin and hostIo.stdin:read("*l") or not hostIo.stdin and hostIo.read("*l")) then
        leaveProgram(1)
        error("the command that started the program has ended", 0)
    end
end
