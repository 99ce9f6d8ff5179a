local function leaveTry(room, ...)
    tries.room = room
    return ...
end

-- For LuaJIT, the body of a `try` may take its variables as arguments and return the ones that it assigns.
local function deepTry(protected, code, ...)
    local room = tries.room
    if room == 0 then
        if isStackFull() then
            return tryOnNewStack(code, ...)
        end
        room = CHECK_INTERVAL
    end
    tries.room = room - 1
    return leaveTry(room, protected(code, trap, ...))
end
