-- Java stack traces. Each chunk says which Java frames its lines stand for, so running code keeps no record.

local hostDebug = rawget(_G, "debug") or (isLuau and debug) or {}

local lineTables = {}

-- For a coroutine that carries on the stack of another (see deep-try.lua): that `caller`, or else its recorded `stack`.
local stackLinks = setmetatable({}, { __mode = "k" })

-- Luau has `debug.info` instead.
local getinfo = hostDebug.getinfo or function(thread, level)
    if hostDebug.info then
        local source, line, func
        if type(thread) == "number" then
            source, line, func = hostDebug.info(thread + 1, "slf")
        else
            source, line, func = hostDebug.info(thread, level, "slf")
        end
        return source and { source = source, currentline = line, func = func }
    end
end

-- `lines` has a "luaLine=frames" for each Lua line where the frames change. A frame, innermost first, is
-- "method:javaLine,", where `names[method]` is "class.method file". The line of a cast ends in ">class", which is a
-- place in `names` too.
local function javaLines(names, lines)
    local frame = getinfo(2, "S")
    lineTables[frame and frame.source or ""] = { names = names, lines = lines }
end

-- Finding a level takes time in proportion to its depth, so a deep stack is cut short. After an overflow, LuaJIT has
-- room for few further calls.
local function captureStack(thread)
    local stack, level = {}, thread and 0 or 2
    while level <= 128 and #stack < 256 do
        local frame = thread and getinfo(thread, level, "lf") or not thread and getinfo(level, "lf")
        level = level + 1
        if not frame then
            local link = next(stackLinks) and stackLinks[thread or coroutine.running() or false]
            if not (link and link.caller) then
                stack.outer = link and link.stack
                break
            end
            thread, level = link.caller, 0
        elseif frame.source or frame.func then
            -- Asking for the source would make each frame cost several times as much, so it is found later.
            stack[#stack + 1] = frame.source or frame.func
            stack[#stack + 1] = frame.currentline
        end
    end
    return stack
end

local function entryAt(chunk, luaLine)
    local entry = ""
    for line, text in string.gmatch(chunk.lines, "(%d+)=(%S*)") do
        if tonumber(line) > luaLine then
            break
        end
        entry = text
    end
    return entry
end

local function resolveStack(stack, resolved)
    resolved = resolved or {}
    for position = 1, #stack, 2 do
        local place = stack[position]
        local chunk = lineTables[type(place) == "function" and getinfo(place, "S").source or place]
        for method, line in string.gmatch(chunk and entryAt(chunk, stack[position + 1]) or "", "(%d+):(%d+)") do
            local size = #resolved
            resolved[size + 1], resolved[size + 2], resolved[size + 3] =
                string.match(chunk.names[tonumber(method)], "^(%S*)%.(%S*) (.*)")
            resolved[size + 4] = tonumber(line)
        end
    end
    return stack.outer and resolveStack(stack.outer, resolved) or resolved
end
