-- The agent in LÖVE. It takes orders between frames, and draws its messages over the game.

local function drawMessage(graphics, text, opacity)
    local margin = 12
    graphics.push("all")
    graphics.reset()
    -- LÖVE refuses text that is not UTF-8, which the message of an exception need not be.
    agent.font = agent.font or graphics.newFont(14)
    local width = graphics.getWidth() - 2 * margin
    local shown = string.gsub(text, "\t", "    ")
    if not pcall(agent.font.getWrap, agent.font, shown, width) then
        shown = string.gsub(shown, "[\128-\255]", "?")
    end
    local _, lines = agent.font:getWrap(shown, width)
    graphics.setColor(0.35, 0.04, 0.04, opacity)
    graphics.rectangle("fill", 0, 0, graphics.getWidth(), #lines * agent.font:getHeight() + 2 * margin)
    graphics.setColor(1, 1, 1)
    graphics.setFont(agent.font)
    graphics.printf(shown, margin, margin, width)
    graphics.pop()
end

local function drawOverFrames(graphics)
    local present = graphics.present
    function graphics.present()
        local text = agent.notice or agent.failure and agent.failure .. "\nPaused. Save a fix to go on."
        if text then
            drawMessage(graphics, text, 0.85)
        end
        present()
    end
end

-- Undoes what a frame may have left half done.
local function abandonFrame(graphics)
    graphics.setCanvas()
    while graphics.getStackDepth() > 0 do
        graphics.pop()
    end
end

-- Returns the exit status if the window has been closed.
local function pausedFrame(love)
    if love.event then
        love.event.pump()
        for name, status in love.event.poll() do
            if name == "quit" then
                return status or 0
            end
        end
    end
    if love.graphics and love.graphics.isActive() then
        love.graphics.clear(0.1, 0.1, 0.1)
        love.graphics.present()
    end
    if love.timer then
        love.timer.sleep(0.02)
        -- The game does not see the time that it has been paused.
        love.timer.step()
    end
end

local function describeForLove(failure)
    local isJava = escaped.text and string.find(tostring(failure), escaped.text, 1, true)
    return isJava and escaped.text or hostDebug.traceback(tostring(failure), 2) .. "\n"
end

-- If `main` throws, the window stays open on the trace. What it has left half done cannot be resumed.
local function startInLove(...)
    local ok, failure = pcall(loaded.main, ...)
    if not ok then
        loaded.refusal = "main has thrown an exception"
        beginPause(tostring(failure))
    end
end

local function attachLove()
    local love = rawget(_G, "love")
    if not (love and love.run) then
        return nil
    end
    if love.graphics then
        drawOverFrames(love.graphics)
    end
    local run, gameFrame = love.run, nil
    -- `run` calls `love.load`, so it is tried again after a fix, like a frame.
    local function frame()
        if gameFrame then
            return gameFrame()
        end
        gameFrame = run()
        return not gameFrame and 0 or nil
    end
    function love.run()
        return function()
            serveOrders()
            if agent.failure then
                return pausedFrame(love)
            end
            local ok, result = xpcall(frame, describeForLove)
            if ok then
                return result
            elseif love.graphics and love.graphics.isActive() then
                abandonFrame(love.graphics)
            end
            beginPause(result)
        end
    end
    return { start = startInLove }
end
