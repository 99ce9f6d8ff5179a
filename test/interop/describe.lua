-- Shows a value in the same way on every VM.
local function describe(value)
    if type(value) == "number" then
        return value % 1 == 0 and string.format("%.0f", value) or string.format("%.2f", value)
    elseif type(value) ~= "table" then
        return type(value) == "string" and "'" .. value .. "'" or type(value) == "function" and "function" or tostring(value)
    end
    local parts = {}
    for key, held in pairs(value) do
        parts[#parts + 1] = describe(key) .. "=" .. describe(held)
    end
    table.sort(parts)
    return (getmetatable(value) and "object{" or "{") .. table.concat(parts, " ") .. "}"
end

return describe
