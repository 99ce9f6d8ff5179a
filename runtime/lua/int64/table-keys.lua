local function pairKey(x, y)
    return x << 32 | (y + x * 40503) & 0xFFFFFFFF
end
