-- `lua count-bytes.lua script size` runs the script with the collector stopped, and prints the bytes that it allocated.
local path, size = arg[1], arg[2]
arg = { [0] = path, size }

local script = assert(loadfile(path))
collectgarbage("stop")
local before = collectgarbage("count")
script(size)
print((collectgarbage("count") - before) * 1024)
