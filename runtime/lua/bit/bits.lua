local tobit = bit.tobit

local band = bit.band

local bor = bit.bor

local bxor = bit.bxor

local shl = bit.lshift

local shr = bit.arshift

local ushr = bit.rshift
