-- Lazy initialisation of a class whose initialiser may yield. While that runs, `__pending` names its coroutine. Any
-- other coroutine that uses the class waits for it, as another thread would (JLS 12.4.2).

-- Whether the running code was started by the thread, and so is a part of the initialisation.
local function runsWithin(thread)
    local running = hostCoroutine.running()
    while running and running ~= thread do
        running = stackLinks[running] and stackLinks[running].caller
    end
    return running == thread or hostCoroutine.status(thread) == "normal"
end

-- Roblox resumes only the threads that have asked its scheduler to.
local function waitOnce()
    if isLuau and task and task.wait then
        task.wait()
    else
        hostCoroutine.yield()
    end
end

local function awaitClass(of)
    while of.__pending do
        local thread = of.__pending.thread
        if thread == nil then
            initialize(of)
            break
        elseif not thread or runsWithin(thread) then
            break
        elseif hostCoroutine.status(thread) == "dead" or not isInCoroutine() then
            Faults.initializerPaused(of.__name)
        end
        waitOnce()
    end
    return of
end

local function pausingInitializer(of, names, run)
    defer(of, names, function()
        of.__pending = { thread = isInCoroutine() and hostCoroutine.running() }
        local ok, failure = protect(run, trap)
        of.__pending = false
        if not ok then
            local thrown = caught(failure)
            disable(of, names, thrown)
            error(Faults.initializerFailed(thrown), 0)
        end
    end)
end
