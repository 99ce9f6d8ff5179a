-- The agent in Luanti. It takes orders between the steps of the server, and shows its messages in the chat.

local function isInsideJava()
    return #resolveStack(captureStack()) > 0
end

local function attachLuanti()
    local core = rawget(_G, "minetest")
    if not (core and core.register_globalstep) then
        return nil
    end
    local engine = { announce = core.chat_send_all }
    core.register_globalstep(function()
        engine.isLoaded = true
        serveOrders()
    end)
    -- An error in a callback would shut the server down. Instead, the mod's callbacks are skipped until the fix.
    function engine.pausesOn(trace)
        if engine.isLoaded and not isInsideJava() then
            beginPause(trace)
            core.chat_send_all(trace .. "The mod is paused. Save a fix to go on.")
            return true
        end
    end
    return engine
end

local function resultsOrPause(ok, ...)
    if ok then
        return ...
    elseif not agent.engine.pausesOn(tostring((...))) then
        error((...), 0)
    end
end

local function guard(adapter, object)
    local function call(...)
        return resultsOrError(protect(adapter, trap, object, ...))
    end
    return function(...)
        if not (agent.engine and agent.engine.pausesOn) then
            return call(...)
        elseif not agent.failure then
            return resultsOrPause(pcall(call, ...))
        end
    end
end
