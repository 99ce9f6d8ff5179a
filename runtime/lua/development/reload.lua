-- Loads the chunks of a development build (src/lua/link/reloadable.ts) into the running program. All that can fail is
-- done before anything changes.

local loaded = {
    -- For each top-level class, the function that copies the methods which its classes inherit.
    links = {},
    -- The Lua paths that `@Export` has assigned.
    exports = {},
    -- The table that the script returns to the host.
    result = {},
    -- How many updates have been applied.
    count = 0,
}

local function awaitCommit()
    coroutine.yield()
end

local function isRunning(method)
    local frames = resolveStack(captureStack())
    for position = 1, #frames, 4 do
        if frames[position] .. "." .. frames[position + 1] == method then
            return true
        end
    end
    return false
end

local function findObstacle(conditions)
    local inUse
    for _, condition in ipairs(conditions) do
        if condition.kind == "unused" then
            inUse = inUse or findClassesInUse()
            if inUse(class(condition.className)) then
                return condition.otherwise
            end
        elseif isRunning(condition.method) then
            return condition.otherwise
        end
    end
end

-- Runs each chunk up to its `awaitCommit`, and returns their coroutines.
local function prepareChunks(chunks)
    local modules = rawget(_G, "package") and package.loaded or {}
    local threads = {}
    for _, chunk in ipairs(chunks) do
        -- Hand-written Lua can require a class, as it can in an ordinary build.
        if chunk.module then
            modules[chunk.module] = modules[chunk.module] or class(chunk.unit)
        end
    end
    for position, chunk in ipairs(chunks) do
        threads[position] = coroutine.create(assert(loadChunk(chunk.text, chunk.source)))
        assert(coroutine.resume(threads[position], loaded.runtime))
    end
    return threads
end

local function removeExport(path)
    local holder = _G
    for name in string.gmatch(path, "([^.]+)%.") do
        holder = holder and holder[name]
    end
    if holder then
        holder[string.match(path, "[^.]+$")] = nil
    end
end

local function replaceExports(paths, assignExports)
    for _, path in ipairs(loaded.exports) do
        removeExport(path)
    end
    loaded.exports = paths
    for name, value in pairs(assignExports()) do
        loaded.result[name] = value
    end
end

-- The entries of class tables that must stay the same objects: the only instance of a lambda that captures nothing, and
-- each adapter, under which an object keeps the Lua function that the host knows it by.
local function findLastingEntries()
    local entries = {}
    for of in pairs(classes) do
        for key, value in pairs(type(of) == "table" and of or {}) do
            if key == "__instance" or type(key) == "string" and string.find(key, "^fromLua%d*$") then
                entries[#entries + 1] = { of, key, value }
            end
        end
    end
    return entries
end

local function commitChunks(order, threads)
    local lasting, assignExports = findLastingEntries(), nil
    for position, thread in ipairs(threads) do
        local _, link, main = assert(coroutine.resume(thread))
        if main then
            assignExports, loaded.main = link, main
        else
            loaded.links[order.chunks[position].unit] = link
        end
    end
    for _, entry in ipairs(lasting) do
        entry[1][entry[2]] = entry[3]
    end
    -- Method tables are flat, so a class that has not changed may hold copies of methods that have.
    for _, link in pairs(loaded.links) do
        link()
    end
    if assignExports then
        replaceExports(order.exports, assignExports)
    end
end

-- Each update builds on the one before, so after a refusal the program takes no more.
local function reload(order)
    loaded.refusal = loaded.refusal or findObstacle(order.conditions)
    local ok, threads = pcall(prepareChunks, loaded.refusal and {} or order.chunks)
    if not ok then
        loaded.refusal = tostring(threads)
    end
    if loaded.refusal then
        return { refusal = loaded.refusal }
    end
    revealStatics()
    commitChunks(order, threads)
    loaded.count = loaded.count + 1
    explainNulls()
    agent.failure, agent.notice = nil, nil
    local initialized, failure = xpcall(settleStatics, trap)
    if not initialized then
        local report = agent.engine and beginPause or writeErr
        report(Faults.describeUncaught(caught(failure)))
    end
    return { isApplied = true }
end
