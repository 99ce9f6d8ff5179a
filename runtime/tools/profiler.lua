-- The sampler of `--profile`. A bundle calls it before its own code, and it reports each sample as a line of text:
--
--     time|collector|compiler <microseconds> <stack>
--     objects|bytes <amount> <stack>
--
-- A stack is the bundle's active lines, innermost first. src/tools/profile turns those into Java frames.
--
-- `sink` is a file's path, or a function that takes the lines.
local sink = ...

local SECONDS_PER_SAMPLE = 0.001
local MAX_OBJECTS_PER_SAMPLE = 2000
local KILOBYTES_PER_SAMPLE = 32
local INSTRUCTIONS_PER_TICK = 150
local MAX_DEPTH = 128

local clock, getinfo, sethook, floor = os.clock, debug.getinfo, debug.sethook, math.floor

local function openSink(path)
    local file = assert(io.open(path, "wb"))
    return function(line)
        -- The game may be killed at any moment.
        file:write(line)
        file:flush()
    end
end

local write = type(sink) == "function" and sink or openSink(sink)
local bundle = getinfo(2, "S").source

-- Without a thread, the stack is that of the running one.
local function record(kind, amount, thread)
    local words = { kind, floor(amount + 0.5) }
    for level = 0, MAX_DEPTH do
        local frame = thread and getinfo(thread, level, "Sl") or not thread and getinfo(level, "Sl")
        if not frame then
            break
        elseif frame.source == bundle then
            words[#words + 1] = frame.currentline
        end
    end
    write(table.concat(words, " ") .. "\n")
end

-- Intervals vary around their mean, so that no loop keeps step with them.
local phase = 0
local function around(mean)
    phase = (phase + 0.6180339887) % 1
    return floor(mean * (0.5 + phase))
end

-- Every Java object and array gets a metatable as it is made, which works as a probe on every VM. The samples start
-- close together, so that a short run has enough of them, and thin out so that they cost a long one little.
local function countObjects()
    local plain, interval, left, total = setmetatable, 10, 10, 0
    rawset(_G, "setmetatable", function(object, metatable)
        left = left - 1
        if left == 0 then
            record("objects", interval)
            total = total + interval
            interval = around(math.min(10 + total / 100, MAX_OBJECTS_PER_SAMPLE))
            left = interval
        end
        return plain(object, metatable)
    end)
end

-- LuaJIT's machine code calls no hooks, so it has a profiler of its own, driven by a timer.
local function sampleByTimer(profile)
    local kinds, last = { G = "collector", J = "compiler" }, clock()
    profile.start("li1", function(thread, _, state)
        record(kinds[state] or "time", (clock() - last) * 1e6, thread)
        last = clock()
    end)
end

local function sampleByHook()
    local hasHeap = pcall(collectgarbage, "count")
    local last, heap, grown = clock(), hasHeap and collectgarbage("count"), 0

    local function tick()
        local elapsed = clock() - last
        if hasHeap then
            -- A tick in which the collector freed more than the program allocated counts as nothing.
            grown = grown + math.max(collectgarbage("count") - heap, 0)
            if grown >= KILOBYTES_PER_SAMPLE then
                record("bytes", grown * 1024)
                grown, last = 0, clock() - elapsed
            end
        end
        if elapsed >= SECONDS_PER_SAMPLE then
            record("time", elapsed * 1e6)
            sethook(tick, "", around(INSTRUCTIONS_PER_TICK))
            last = clock()
        end
        heap = hasHeap and collectgarbage("count")
    end

    -- A hook belongs to one coroutine.
    for _, name in ipairs({ "create", "wrap" }) do
        local plain = coroutine[name]
        coroutine[name] = function(body)
            return plain(function(...)
                sethook(tick, "", INSTRUCTIONS_PER_TICK)
                return body(...)
            end)
        end
    end
    sethook(tick, "", INSTRUCTIONS_PER_TICK)
end

countObjects()
local compiler = rawget(_G, "jit")
if compiler and compiler.status() then
    sampleByTimer(require("jit.profile"))
else
    sampleByHook()
end
