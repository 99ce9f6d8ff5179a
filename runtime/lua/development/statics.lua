-- Static fields in a development build. A class's initialisation is a list of steps, each with a key. A step runs once
-- in the life of the program, so a reload runs only those that it adds.

local staticsOf = {}

-- `deferral` is the function of class-initialization.lua that an ordinary build would have called.
local function declareStatics(of, deferral, hidden, steps)
    local statics = staticsOf[of] or { done = {} }
    statics.deferral, statics.hidden, statics.steps = deferral, hidden, steps
    staticsOf[of] = statics
end

-- A constant may have been added above the existing ones.
local function renumberConstants(of, ordinal, keys)
    for position, key in ipairs(keys) do
        if of[key] then
            of[key][ordinal] = position - 1
        end
    end
end

-- Puts back the members of the classes that wait for their initialisation, so that a reload sees plain tables. A class
-- whose initialisation has failed gets another try.
local function revealStatics()
    for of, statics in pairs(staticsOf) do
        local pending = rawget(of, "__pending")
        if pending and pending.members then
            setmetatable(of, nil)
            of.__pending, statics.isRunning = false, false
            for name, hidden in pairs(pending.members) do
                of[name] = hidden[1]
            end
        end
    end
end

local function runSteps(of, statics)
    statics.isRunning = true
    for _, step in ipairs(statics.steps) do
        if not statics.done[step[1]] then
            step[2]()
            statics.done[step[1]] = true
        end
    end
    -- A field without an initialiser is in use from now on, and keeps its value if it is given one later.
    for _, name in ipairs(statics.hidden) do
        statics.done[name] = true
    end
    -- Each `EnumMap` holds the shared array of its enum's constants.
    for key, value in pairs(rawget(of, "__values") and of.values() or {}) do
        rawset(of.__values, key, value)
    end
    statics.isRunning = false
    statics.hasRun = #statics.steps > 0
end

local function hasStepsLeft(statics)
    for _, step in ipairs(statics.steps) do
        if not statics.done[step[1]] then
            return true
        end
    end
    return false
end

-- Leaves the remaining steps of each class to its first use. If that is past, they run now.
local function settleStatics()
    local overdue = {}
    for of, statics in pairs(staticsOf) do
        if not statics.isRunning and hasStepsLeft(statics) then
            statics.deferral(of, statics.hidden, function()
                runSteps(of, statics)
            end)
            overdue[#overdue + 1] = statics.hasRun and of.__name or nil
        elseif not statics.isRunning then
            runSteps(of, statics)
        end
    end
    table.sort(overdue)
    for _, name in ipairs(overdue) do
        initialize(class(name))
    end
end
