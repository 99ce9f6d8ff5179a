-- `lua forbid-globals.lua script args` runs the script, and fails if it leaves a global added, changed or removed.
local script = table.remove(arg, 1)
arg[0] = script

local before = {}
for name, value in pairs(_G) do
    before[name] = value
end

local exit, stderr, globals = os.exit, io.stderr, _G
local pairs, rawget, rawequal, tostring = pairs, rawget, rawequal, tostring

local function compareGlobals()
    for _, names in pairs({ before, globals }) do
        for name in pairs(names) do
            if not rawequal(before[name], rawget(globals, name)) then
                stderr:write("the program set the global '", tostring(name), "'\n")
                exit(70)
            end
        end
    end
end

function os.exit(...)
    compareGlobals()
    exit(...)
end

assert(loadfile(script))(select(2, ...))
compareGlobals()
