local function intMul(a, b)
    return (tobit(a * band(b, 65535) + shl(a * ushr(b, 16), 16)))
end
