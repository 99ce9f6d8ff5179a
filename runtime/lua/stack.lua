-- Java stack traces. Each chunk says which Java frames its lines stand for, so running code keeps no record.

local hostDebug = rawget(_G, "debug") or (isLuau and debug) or {}

local lineTables = {}

-- The chunk and line of a caller. Level 1 is the function that calls this one.
local function frameAt(level, thread)
    if hostDebug.getinfo then
        local frame
        if thread then
            frame = hostDebug.getinfo(thread, level - 2, "Sl")
        else
            frame = hostDebug.getinfo(level + 1, "Sl")
        end
        return frame and frame.source, frame and frame.currentline
    elseif hostDebug.info then
        local source, line = hostDebug.info(level + 1, "sl")
        return source, line
    end
end

-- `methods` holds "class.method file" texts. `lines` has a "luaLine=frames" for each Lua line where the frames change,
-- and a frame, innermost first, is "method:javaLine,".
local function javaLines(methods, lines)
    lineTables[frameAt(2) or ""] = { methods = methods, lines = lines }
end

-- Finding a level takes time in proportion to its depth, so a deep stack is cut short.
local function captureStack(thread)
    local stack = {}
    for level = 2, 128 do
        local source, line = frameAt(level, thread)
        if not source then
            break
        elseif lineTables[source] then
            stack[#stack + 1] = lineTables[source]
            stack[#stack + 1] = line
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
