-- `tobit` is exact below 2^51, which is where most products of game code are.
local function intMul(a, b)
    local product = a * b
    if product * product < 2 ^ 100 then
        return (tobit(product))
    end
    return (tobit(a * band(b, 65535) + shl(a * ushr(b, 16), 16)))
end
