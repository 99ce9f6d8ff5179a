-- Between numbers and text. Nothing here relies on the point of the C locale.

local function intToString(value)
    return string.format("%d", value)
end

local function intToHex(value)
    if value >= 0 then
        return string.format("%x", value)
    end
    local low = value % 65536
    return string.format("%x%04x", (value - low) / 65536 + 65536, low)
end

local function longToString(value)
    if type(value) == "number" then
        return string.format("%.0f", value)
    end
    local high, low, sign = longMagnitude(value)
    local quotientHigh, quotientLow, _, rest = divideMagnitudes(high, low, 0.0, 1e9)
    return string.format("%.0f%09d", sign * (quotientHigh * 4294967296.0 + quotientLow), rest)
end

-- The value of up to nine ASCII digits with an optional minus, or nil for any other text.
local function plainInt(s)
    local size, value, sign = s and #s or 0, 0, 1
    if size == 0 or size > 9 then
        return nil
    end
    for position = 1, size do
        local digit = stringByte(s, position) - 48
        if digit >= 0 and digit <= 9 then
            value = value * 10 + digit
        elseif digit == -3 and position == 1 and size > 1 then
            sign = -1
        else
            return nil
        end
    end
    return sign < 0 and 0 - value or value
end

-- The value of ASCII digits with an optional minus and point, or NaN for any other text or one above `maxSize` bytes.
-- Up to 15 digits and their power of ten are exact as doubles, so that one division rounds correctly.
local function plainDecimal(s, maxSize)
    local size, value, point, sign = #s, 0.0, nil, 1
    if size == 0 or size > maxSize then
        return NAN
    end
    for position = 1, size do
        local digit = stringByte(s, position) - 48
        if digit >= 0 and digit <= 9 then
            value = value * 10 + digit
        elseif digit == -2 and not point and position < size then
            point = position
        elseif digit == -3 and position == 1 and size > 1 then
            sign = -1
        else
            return NAN
        end
    end
    value = point and value / POWERS_OF_TEN[size - point] or value
    return sign < 0 and (value == 0 and NEGATIVE_ZERO or -value) or value
end

local POWERS_OF_TEN = { [0] = 1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14 }

local FIXED_FORMATS = { [0] = "%d", "%d.%d", "%d.%02d", "%d.%03d", "%d.%04d", "%d.%05d", "%d.%06d" }

-- What `%.2f` and the like give for a small number, or nil for any other. The JVM rounds the shortest decimal of a
-- double half up, and that decimal is a tie just when the double is the one nearest to the tie.
local function plainFixed(x, places)
    local format, scale = FIXED_FORMATS[places], POWERS_OF_TEN[places]
    if not (format and x > -1e8 and x < 1e8) then
        return nil
    elseif x < 0 or x == 0 and 1 / x < 0 then
        return "-" .. plainFixed(0.0 - x, places)
    end
    local scaled = x * scale
    scaled = scaled - scaled % 1
    if x >= (scaled + 0.5) / scale then
        scaled = scaled + 1
    end
    local fraction = scaled % scale
    return (string.format(format, (scaled - fraction) / scale, fraction))
end

-- The double nearest to digits * 10^scale.
local function decimalToDouble(digits, scale)
    return tonumber(string.format("%se%d", digits, scale)) + 0.0
end

-- All the digits of a positive double, without trailing zeros.
local function exactDigits(x)
    local factor, steps = 2, 0
    while x >= 2 ^ 53 do
        x, steps = x / 2, steps + 1
    end
    while x % 1 ~= 0 do
        x, factor, steps = x * 2, 5, steps + 1
    end
    local limbs = { x % 1e9, (x - x % 1e9) / 1e9 }
    for _ = 1, steps do
        local carry = 0.0
        for index = 1, #limbs do
            local product = limbs[index] * factor + carry
            limbs[index] = product % 1e9
            carry = (product - limbs[index]) / 1e9
        end
        limbs[#limbs + 1] = carry > 0 and carry or nil
    end
    local text = ""
    for index = 1, #limbs do
        text = string.format("%09d", limbs[index]) .. text
    end
    return string.match(text, "^0*(.-)0*$")
end

-- The float nearest to digits * 10^scale. Near the midpoint of two floats the double has lost what decides.
local function decimalToFloat(digits, scale)
    local x = decimalToDouble(digits, scale)
    local below, above = toFloat(x * (1 - 2 ^ -50)), toFloat(x * (1 + 2 ^ -50))
    if below == above then
        return below
    end
    local midpoint = (below + math.min(above, 2 ^ 128)) / 2
    local given, exact = string.match(digits, "^0*(.-)0*$"), exactDigits(midpoint)
    if x ~= midpoint or given == exact then
        return toFloat(x)
    end
    local index = 1
    while string.byte(given, index) == string.byte(exact, index) do
        index = index + 1
    end
    local givenDigit, exactDigit = string.byte(given, index) or 0, string.byte(exact, index) or 0
    if index == 1 and math.abs(givenDigit - exactDigit) == 8 then
        -- A power of ten lies between them, so the one that starts with 9 is the smaller.
        return givenDigit > exactDigit and below or above
    end
    return givenDigit < exactDigit and below or above
end

local FORMAT_ROUNDS_TIES_UP = string.sub(string.format("%.0e", 2.5), 1, 1) == "3"

-- A positive double rounded to so many digits, ties to even, and the power of ten of the first digit.
local function roundedDigits(x, count)
    local first, rest, exponent = string.match(string.format("%." .. (count - 1) .. "e", x), "^(%d)%D*(%d*)e%+?(.*)")
    if FORMAT_ROUNDS_TIES_UP and string.byte(rest, -1) % 2 == 1 then
        local kept, dropped = string.match(string.format("%.45e", x), "^%d%D*(%d-[02468])5(0*)e")
        if kept and #dropped == 45 - count then
            rest = kept
        end
    end
    return first .. rest, tonumber(exponent)
end

-- The fewest digits, from `count` up, that `read` turns back into x.
local function shortestDigits(x, count, read)
    while true do
        local digits, exponent = roundedDigits(x, count)
        local value = read(digits, exponent - count + 1)
        if value == x or count == 17 then
            return digits, exponent
        elseif value < x then
            -- A power of two has more room above than below, so the farther neighbour may still do.
            local head, last, nines = string.match(digits, "^(%d*)([0-8])(9*)$")
            digits = head and string.format("%s%d", head, tonumber(last) + 1)
            if digits and read(digits, exponent - count + 1 + #nines) == x then
                return digits, exponent
            end
        end
        count = count + 1
    end
end

local SIGNIFICANT_FORMATS = { [6] = "%.6g", [7] = "%.7g", [8] = "%.8g", [9] = "%.9g", [15] = "%.15g", [16] = "%.16g",
    [17] = "%.17g" }

-- Java's text for a double or float. Any decimal of `safeDigits` digits survives the trip through a normal value.
-- `read` gives the value of digits and a scale, and `narrow` that of a double.
local function floatingText(x, minNormal, safeDigits, read, narrow)
    if x ~= x then
        return "NaN"
    elseif x < 0 or 1 / x < 0 then
        return "-" .. floatingText(-x, minNormal, safeDigits, read, narrow)
    elseif x == INFINITY then
        return "Infinity"
    elseif x < 1e7 and x % 1 == 0 then
        return string.format("%d.0", x)
    end
    local count = x < minNormal and 2 or safeDigits
    if x >= 0.001 and x < 1e7 then
        -- Most numbers that are shown have few digits. Longer texts are sure to be Java's unless x has so few binary
        -- places that it may be a tie or a power of two.
        local most = x * (safeDigits == 6 and 4096 or 1048576) % 1 ~= 0 and (safeDigits == 6 and 9 or 17) or safeDigits
        for digits = safeDigits, most do
            local text = string.format(SIGNIFICANT_FORMATS[digits], x)
            local back = tonumber(text)
            -- The text has another point in some locales.
            if back and narrow(back) == x and stringFind(text, "^%d+%.%d*[1-9]$") then
                return text
            end
        end
    end
    local digits, exponent = shortestDigits(x, count, read)
    digits = string.match(digits, "^%d*[1-9]")
    if exponent < -3 or exponent >= 7 then
        local fraction = #digits > 1 and string.sub(digits, 2) or "0"
        return string.format("%s.%sE%d", string.sub(digits, 1, 1), fraction, exponent)
    elseif exponent < 0 then
        return "0." .. string.rep("0", -1 - exponent) .. digits
    end
    return string.sub(digits, 1, exponent + 1) .. "." .. string.sub(digits, exponent + 2)
end

local function doubleToString(x)
    return floatingText(x, 2.2250738585072014e-308, 15, decimalToDouble, tonumber)
end

local function floatToString(x)
    return floatingText(x, 2 ^ -126, 6, decimalToFloat, toFloat)
end
