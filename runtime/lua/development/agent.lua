-- The agent of a development build. It carries out the orders of the process that started the program.

local agent = {
    -- The trace of the uncaught exception that the program is paused on.
    failure = nil,
    -- Text to show over the game, such as a compile error.
    notice = nil,
    -- The engine, if there is one: what `attachLove` or `attachLuanti` gives.
    engine = nil,
}

local function showNotice(order)
    agent.notice = order.text
    if agent.engine and agent.engine.announce then
        agent.engine.announce(order.text)
    end
end

local function receiveInput(order)
    agent.input = order.text
end

-- A command takes the order, and may return a table, which is sent back.
local agentCommands = {
    reload = reload,
    notice = showNotice,
    input = receiveInput,
    attach = attachDebugger,
    statements = receiveStatements,
    breakpoints = setBreakpoints,
    pause = pauseProgram,
    resume = resumeProgram,
    coroutines = listCoroutines,
    locals = listLocals,
    fields = readFields,
    items = readItems,
}

local function carryOut(order)
    local ok, result = pcall(agentCommands[order.command], order)
    local failure = not ok and tostring(result) or nil
    sendEvent({ kind = "reply", id = order.id, result = ok and result or nil, failure = failure })
end

-- Carries out the orders that have arrived, without waiting for any. The flush shows output that has no line end yet.
local function serveOrders()
    flushChannel()
    local order = nextOrder()
    while order do
        carryOut(order)
        order = nextOrder()
    end
end

-- Holds the program, and carries out orders, until `isOver` returns true.
local function serveUntil(isOver)
    serveOrders()
    while not isOver() do
        awaitDoorbell()
        serveOrders()
    end
end

-- The next reload ends the pause.
local function beginPause(trace)
    agent.failure = trace
    sendEvent({ kind = "paused", trace = trace })
    reportEscaped(trace)
end

-- These two are called by the main loops of a program. In an engine, `main` only sets things up.

local function betweenRounds()
    if not agent.engine then
        serveOrders()
    end
end

local function pauseOn(thrown)
    -- Under a debugger, the program goes on only if it is fixed while it is held.
    if agent.engine or debugger.isAttached and not reportUncaught(thrown) then
        error(thrown, 0)
    elseif debugger.isAttached then
        return
    end
    beginPause(Faults.describeUncaught(thrown))
    serveUntil(function()
        return not agent.failure
    end)
end

-- Standard input is the doorbell, so the program's input comes in orders. Reloads go on while it waits for a line.
local function readInputLine()
    agent.input, agent.awaitsInput = nil, true
    sendEvent({ kind = "input" })
    serveUntil(function()
        return agent.input
    end)
    agent.awaitsInput = false
    return agent.input
end

-- `runtime` has every definition of the core under its name. The first reload loads the program, and only a
-- debugger's orders come before it.
local function runAgent(runtime, ...)
    loaded.runtime = runtime
    if rawget(_G, "go") and rawget(_G, "msg") then
        return { load = loadInDefold, class = class }
    end
    openChannel()
    local order = nextOrder()
    while order.command ~= "reload" do
        carryOut(order)
        order = nextOrder()
    end
    local refusal = reload(order).refusal
    if refusal then
        error(refusal, 0)
    end
    sendEvent({ kind = "reply", id = order.id })
    agent.engine = attachLove() or attachLuanti()
    local start = agent.engine and agent.engine.start or loaded.main
    start(...)
    return loaded.result
end
