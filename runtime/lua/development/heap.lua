-- Finds out which classes have instances, for an edit that would leave those instances broken.

local function visitThread(thread, visit)
    local level = 0
    while hostDebug.getinfo(thread, level, "l") do
        visit(hostDebug.getinfo(thread, level, "f").func)
        local position = 1
        while hostDebug.getlocal(thread, level, position) do
            visit((select(2, hostDebug.getlocal(thread, level, position))))
            position = position + 1
        end
        level = level + 1
    end
end

-- Lua 5.1 has no value for its main thread, so the running one is looked at without naming it.
local function visitOwnStack(visit)
    local level = 3
    while hostDebug.getinfo(level, "l") do
        visit(hostDebug.getinfo(level, "f").func)
        local position = 1
        while hostDebug.getlocal(level, position) do
            visit((select(2, hostDebug.getlocal(level, position))))
            position = position + 1
        end
        level = level + 1
    end
end

local function visitParts(value, visit)
    if type(value) == "table" then
        for key, held in next, value do
            -- A lambda that captures nothing has its instance whether or not anything uses it.
            if not (classes[value] and key == "__instance") then
                visit(key)
                visit(held)
            end
        end
    elseif type(value) == "function" then
        local position = 1
        while hostDebug.getupvalue(value, position) do
            visit((select(2, hostDebug.getupvalue(value, position))))
            position = position + 1
        end
    elseif type(value) == "thread" and value ~= coroutine.running() then
        visitThread(value, visit)
    end
end

-- Gives a function that says whether a class has an instance. In a sandbox that hides the heap, every class may.
local function findClassesInUse()
    if not (hostDebug.getregistry and hostDebug.getupvalue and hostDebug.getlocal) then
        return function()
            return true
        end
    end
    -- This empties the weak tables.
    collectgarbage()
    local seen, pending, metatables = {}, {}, {}
    local function visit(value)
        local kind = type(value)
        if (kind == "table" or kind == "function" or kind == "thread" or kind == "userdata") and not seen[value] then
            seen[value], pending[#pending + 1] = true, value
        end
    end
    seen[seen], seen[pending], seen[metatables] = true, true, true
    visit(hostDebug.getregistry())
    visit(_G)
    visitOwnStack(visit)
    while #pending > 0 do
        local value = table.remove(pending)
        local metatable = hostDebug.getmetatable(value)
        if metatable then
            metatables[metatable] = true
            visit(metatable)
        end
        visitParts(value, visit)
    end
    return function(of)
        return metatables[of]
    end
end
