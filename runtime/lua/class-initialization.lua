-- Lazy initialisation (JLS 12.4). Until it has run, a class's static members are missing from its table, and a
-- metatable starts it on the first use of one. After that they are plain entries and cost nothing extra.

local function initialize(of)
    local pending = of.__pending
    if pending then
        setmetatable(of, nil)
        of.__pending = false
        for name, hidden in pairs(pending.members) do
            of[name] = hidden[1]
        end
        pending.run()
    end
end

local function initializeFor(of, name)
    local pending = rawget(of, "__pending")
    if pending and pending.members[name] then
        initialize(of)
    end
end

local function readPending(of, name)
    initializeFor(of, name)
    return rawget(of, name)
end

local function writePending(of, name, value)
    initializeFor(of, name)
    rawset(of, name, value)
end

local Pending = { __index = readPending, __newindex = writePending }

local function defer(of, names, run)
    local members = {}
    for _, name in ipairs(names) do
        members[name] = { of[name] }
        of[name] = nil
    end
    of.__pending = { members = members, run = run }
    setmetatable(of, Pending)
end

local function disable(of, names, thrown)
    defer(of, names, function()
        disable(of, names, thrown)
        Faults.classUnusable(of.__name, thrown)
    end)
end

local function staticInitializer(of, names, run)
    defer(of, names, function()
        local ok, failure = xpcall(run, trap)
        if not ok then
            local thrown = caught(failure)
            disable(of, names, thrown)
            error(Faults.initializerFailed(thrown), 0)
        end
    end)
end
