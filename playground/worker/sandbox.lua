-- Leaves a script nothing of its host but two output streams, the clock and a way to exit, and then runs it.

local script, writeOut, writeErr, exit = ...

local function outputFile(write)
    local file = {}
    function file:write(...)
        write(table.concat({ ... }))
        return self
    end
    function file:flush()
        return self
    end
    return file
end

local stdout = outputFile(writeOut)

io = { stdout = stdout, stderr = outputFile(writeErr) }

function io.write(...)
    return stdout:write(...)
end

function print(...)
    local values = table.pack(...)
    for i = 1, values.n do
        values[i] = tostring(values[i])
    end
    writeOut(table.concat(values, "\t") .. "\n")
end

os = { clock = os.clock, date = os.date, difftime = os.difftime, time = os.time }

function os.exit(status)
    exit(tonumber(status) or (status == false and 1 or 0))
end

debug = { getinfo = debug.getinfo, traceback = debug.traceback }

-- In a browser, Fengari reads files from the network.
dofile, loadfile = nil, nil

-- Fengari does not verify bytecode.
local loadAny = load
function load(chunk, name, _, ...)
    return loadAny(chunk, name, "t", ...)
end

arg = { [0] = "main.lua" }

assert(load(script, "@main.lua"))()
