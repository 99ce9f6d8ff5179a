-- `lua measure.lua script size` runs the script, and then prints its CPU time and the process's peak memory in kB.
local path, size = arg[1], arg[2]
arg = { [0] = path, size }

local script = assert(loadfile(path))
local start = os.clock()
script(size)
print(os.clock() - start)

-- Only Linux has this file.
local status = io.open("/proc/self/status")
print(status and status:read("*a"):match("VmHWM:%s*(%d+)") or 0)
