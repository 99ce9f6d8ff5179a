-- Gives a NullPointerException the message that src/lower/expressions/null-messages.ts has prepared for it.

local blame = {}

local function blameNull(message)
    local frame = getinfo(2, "f")
    blame.message, blame.func = message, frame and frame.func
end

-- Another exception may have come first, so the message counts only for a fault in the function that noted it, or in a
-- function of the core that this has called.
local function takeBlame(stack)
    local message = blame.message
    blame.message = nil
    return stack and (stack[1] == blame.func or stack[3] == blame.func) and message or nil
end

-- Called after each reload, which may have replaced the methods of `Faults`.
local function explainNulls()
    local fromVm = Faults.fromVm
    if fromVm == blame.fromVm then
        return
    end
    function blame.fromVm(kind, message, stack)
        return fromVm(kind, kind == 0 and takeBlame(stack) or message, stack)
    end
    Faults.fromVm = blame.fromVm
    function Faults.nullPointer()
        error(blame.fromVm(0, nil, captureStack()), 0)
    end
end
