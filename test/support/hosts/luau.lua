-- Gives a script what Roblox does: `print`, `require` and an empty `_G`, but no `io` and no `os.exit`.
local compile, writeHex, forbidGlobals, script = ...

-- Text crosses to JavaScript in hex, because the bridge mangles NUL and invalid UTF-8.
local hexOf = {}
for byte = 0, 255 do
    hexOf[string.char(byte)] = string.format("%02x", byte)
end

local function write(descriptor, text)
    for start = 1, #text, 4096 do
        writeHex(descriptor, (string.gsub(string.sub(text, start, start + 4095), ".", hexOf)))
    end
end

local function load(path)
    local chunk = compile(path)
    if type(chunk) ~= "function" then
        error(chunk, 0)
    end
    return chunk
end

local environment = getfenv(1)
local shared = {}
environment._G = shared

function environment.print(...)
    local parts = {}
    for index = 1, select("#", ...) do
        parts[index] = tostring((select(index, ...)))
    end
    write(1, table.concat(parts, "\t") .. "\n")
end

local loaded, loading = {}, {}

function environment.require(name)
    if loaded[name] == nil then
        if loading[name] then
            error("cyclic require of '" .. name .. "'", 2)
        end
        loading[name] = true
        local module = load(string.gsub(name, "%.", "/") .. ".lua")()
        loading[name] = nil
        loaded[name] = module == nil or module
    end
    return loaded[name]
end

local before = table.clone(environment)

local thread = coroutine.create(function(...)
    load(script)(...)
end)
local succeeded, failure = coroutine.resume(thread, select(5, ...))
if not succeeded then
    write(2, "luau: " .. tostring(failure) .. "\n" .. debug.traceback(thread))
    return 1
end

if forbidGlobals then
    local changed = next(shared)
    for name, value in pairs(environment) do
        if not rawequal(before[name], value) then
            changed = name
        end
    end
    if changed ~= nil then
        write(2, "the program set the global '" .. tostring(changed) .. "'\n")
        return 70
    end
end
return 0
