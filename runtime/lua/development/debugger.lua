-- The debugger's side of the agent: it decides where the program stops, and holds it there. src/cli/debug is the other
-- side. Nothing here runs until `attachDebugger` has been ordered.

local debugger = {
    -- For the source of each of the user's chunks, its statements by Lua line (src/driver/development/statements.ts).
    statements = {},
    -- For each source, the set of Lua lines that have a breakpoint. `armedLines` is the union of those sets.
    breakpoints = {},
    armedLines = {},
    -- The step that is under way. One without a `thread` ends at any statement.
    step = nil,
    -- While the program is held: its Java frames.
    frames = nil,
}

-- A prime, so that the polls of a short loop do not all fall on the same instruction.
local INSTRUCTIONS_BETWEEN_POLLS = 100003

local isLuaJit = rawget(_G, "jit") ~= nil

-- LuaJIT reports a line again when a call returns into it. So for each thread, this has the Lua frames of the last stop
-- that have yet to leave their lines, innermost last.
local begunLines = setmetatable({}, { __mode = "k" })

local function noteBegunLines(frames)
    local noted = {}
    for _, frame in ipairs(isLuaJit and frames or {}) do
        for _, part in ipairs(frame.parts) do
            noted[part.thread] = noted[part.thread] or {}
            table.insert(noted[part.thread], 1, { line = part.line, height = part.height })
            begunLines[part.thread] = noted[part.thread]
        end
    end
end

-- Called by the hook for each line and each call, so the program's innermost frame is at level 3.
local function isBegun(line)
    local begun = begunLines[runningThread()]
    while begun and #begun > 0 and not getinfo(begun[#begun].height + 3, "l") do
        if begun[#begun].line == line and getinfo(begun[#begun].height + 2, "l") then
            return true
        end
        begun[#begun] = nil
    end
    return false
end

-- Outside LuaJIT, each coroutine has a hook of its own. Without an argument, this is for the running one.
local function setHook(thread)
    local mask = (debugger.step or next(debugger.armedLines)) and (isLuaJit and "lc" or "l") or ""
    if thread then
        hostDebug.sethook(thread, onHook, mask, INSTRUCTIONS_BETWEEN_POLLS)
    else
        hostDebug.sethook(onHook, mask, INSTRUCTIONS_BETWEEN_POLLS)
    end
end

-- Reports the stop, and carries out orders until one lets the program go on.
local function holdProgram(event, frames)
    debugger.frames = frames
    noteBegunLines(frames)
    event.kind, event.frames = "stopped", describeFrames(frames)
    sendEvent(event)
    serveUntil(function()
        return not debugger.frames
    end)
    forgetHandles()
    setHook()
end

local function depthIn(thread, frames)
    local depth = 0
    for _, frame in ipairs(frames) do
        depth = depth + (frame.thread == thread and 1 or 0)
    end
    return depth
end

-- A step stays in its coroutine, unless that ends. `extra` is 0 to step over a statement, and -1 to step out.
local function stepFrom(frames, extra)
    local top, methods = frames[1], {}
    for _, frame in ipairs(frames) do
        methods[frame.method] = true
    end
    local depth = depthIn(top.thread, frames) + extra
    return { thread = top.thread, depth = depth, methods = methods, part = top.parts[1] }
end

local function endsStep(step, statement)
    if not step.thread or step.thread ~= MAIN_THREAD and coroutine.status(step.thread) == "dead" then
        return true
    end
    -- Most statements that are passed belong to a callee, which is told without a walk of the stack. The three
    -- innermost frames are those of the debugger.
    local isDeeper = runningThread() == step.part.thread and getinfo(step.part.height + 4, "l")
    if isDeeper and not step.methods[statement.method] then
        return false
    end
    local frames = javaFrames(runningThread())
    return frames[1].thread == step.thread and depthIn(step.thread, frames) <= step.depth
end

local function reachLine(source, line)
    local statement = debugger.statements[source] and debugger.statements[source][line]
    if not statement then
        return
    elseif statement.isEntered then
        statement.isEntered = false
        return
    end
    local isBreakpoint = debugger.breakpoints[source] and debugger.breakpoints[source][line]
    local isStep = debugger.step and endsStep(debugger.step, statement)
    if isBreakpoint or isStep then
        -- The start of a loop and its first round count as one stop.
        if statement.firstRound then
            debugger.statements[source][statement.firstRound].isEntered = true
        end
        holdProgram({ stepReason = isStep and debugger.step.reason or nil }, javaFrames(runningThread(), true))
    end
end

-- A reload waits for the end of the frame, and so do the orders after it.
local function pollWhileRunning()
    local order = nextOrder()
    while order and order.command ~= "reload" do
        carryOut(order)
        order = nextOrder()
    end
    channel.putBack = order
end

local function onHook(event, line)
    if debugger.frames then
        return
    elseif event == "line" then
        if not (isLuaJit and isBegun(line)) and (debugger.step or debugger.armedLines[line]) then
            reachLine(getinfo(2, "S").source, line)
        end
    elseif event == "call" then
        isBegun(nil)
    elseif lineTables[getinfo(2, "S").source] then
        pollWhileRunning()
    end
end

local function attachDebugger()
    debugger.isAttached = true
    -- Compiled code calls no hooks.
    if isLuaJit then
        jit.off()
        jit.flush()
    end
    followCoroutines()
    loaded.runtime.runMain = runMainUnderDebugger
    setHook()
end

local function receiveStatements(order)
    for source, statements in pairs(order.statements) do
        local byLine = {}
        for _, statement in ipairs(statements) do
            byLine[statement.luaLine] = statement
        end
        debugger.statements[source] = byLine
    end
end

local function setBreakpoints(order)
    debugger.breakpoints, debugger.armedLines, debugger.exceptions = {}, {}, order.exceptions
    for source, lines in pairs(order.lines) do
        debugger.breakpoints[source] = {}
        for _, line in ipairs(lines) do
            debugger.breakpoints[source][line], debugger.armedLines[line] = true, true
        end
    end
    setHook()
end

-- A program that waits for input reaches no statement, so it is held where it is.
local function pauseProgram()
    local frames = agent.awaitsInput and not debugger.frames and javaFrames(runningThread(), true)
    if frames and frames[1] then
        holdProgram({ stepReason = "pause" }, frames)
    else
        debugger.step = { reason = "pause" }
        setHook()
    end
end

-- `manner` is "run", "in", "over" or "out". It is "unnoticed" after a breakpoint whose condition is false, which must
-- not disturb a step.
local function resumeProgram(order)
    local manner, frames, love = order.manner, debugger.frames, rawget(_G, "love")
    debugger.frames = nil
    if manner == "unnoticed" or not frames then
        return
    elseif manner == "run" then
        debugger.step = nil
    else
        debugger.step = (manner == "in" or not frames[1]) and {} or stepFrom(frames, manner == "out" and -1 or 0)
        debugger.step.reason = "step"
    end
    -- The game does not see the time that it has been held.
    if love and love.timer then
        love.timer.step()
    end
end
