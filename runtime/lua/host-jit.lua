-- By default LuaJIT keeps 512 KB of machine code and 1,000 traces, and throws them all away when either runs out. A
-- large program would then spend its time compiling.
local function raiseJitLimits()
    local compiler = rawget(_G, "jit")
    if compiler and compiler.opt then
        pcall(compiler.opt.start, "maxmcode=65536", "maxtrace=20000")
    end
end

local jitLimits = raiseJitLimits()
