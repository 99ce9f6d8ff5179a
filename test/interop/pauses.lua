engine = {}

function engine.waitFor(name)
    print("waiting for " .. name)
    coroutine.yield()
    return name
end

local Pauses = require("program").Pauses

local function runTogether(method)
    local threads = { coroutine.create(method), coroutine.create(method) }
    for _ = 1, 5 do
        for position, thread in ipairs(threads) do
            if coroutine.status(thread) == "suspended" then
                assert(coroutine.resume(thread, "thread " .. position))
            end
        end
    end
end

runTogether(Pauses.visit)
runTogether(Pauses.measure)

-- The main thread cannot wait. On Luau this code runs in a coroutine, as a Roblox script does.
local opening = coroutine.wrap(Pauses.open)
opening()
local thread, isMain = coroutine.running()
if thread and not isMain then
    task = { wait = opening }
end
local outcome = Pauses.open()
print(outcome == (task and "gate" or "class Pauses$Gate is still being initialized by another coroutine") or outcome)
