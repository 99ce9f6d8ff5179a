-- Java stack traces. Each chunk says which Java frames its lines stand for, so running code keeps no record.

local hostDebug = rawget(_G, "debug") or (isLuau and debug) or {}

local lineTables = {}

-- Luau has `debug.info` instead.
local getinfo = hostDebug.getinfo or function(level)
    if hostDebug.info then
        local source, line = hostDebug.info(level + 1, "sl")
        return source and { source = source, currentline = line }
    end
end

-- `methods` holds "class.method file" texts. `lines` has a "luaLine=frames" for each Lua line where the frames change,
-- and a frame, innermost first, is "method:javaLine,".
local function javaLines(methods, lines)
    local frame = getinfo(2, "S")
    lineTables[frame and frame.source or ""] = { methods = methods, lines = lines }
end

-- Finding a level takes time in proportion to its depth, so a deep stack is cut short. After an overflow, LuaJIT has
-- room for few further calls.
local function captureStack(thread)
    local stack = {}
    for level = thread and 0 or 2, 128 do
        local frame = thread and getinfo(thread, level, "Sl") or not thread and getinfo(level, "Sl")
        if not frame then
            break
        elseif lineTables[frame.source] then
            stack[#stack + 1] = lineTables[frame.source]
            stack[#stack + 1] = frame.currentline
        end
    end
    return stack
end

local function resolveStack(stack)
    local resolved = {}
    for position = 1, #stack, 2 do
        local chunk, frames = stack[position], ""
        for line, text in string.gmatch(chunk.lines, "(%d+)=(%S*)") do
            if tonumber(line) > stack[position + 1] then
                break
            end
            frames = text
        end
        for method, line in string.gmatch(frames, "(%d+):(%d+)") do
            local size = #resolved
            resolved[size + 1], resolved[size + 2], resolved[size + 3] =
                string.match(chunk.methods[tonumber(method)], "^(%S*)%.(%S*) (.*)")
            resolved[size + 4] = tonumber(line)
        end
    end
    return resolved
end
