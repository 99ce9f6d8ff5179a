local gold = {}

local function richer(a, b)
    if a.gold ~= b.gold then return a.gold > b.gold end
    return a.name < b.name
end

local function run(line)
    local words = {}
    for word in line:lower():gmatch("[^ ]+") do words[#words + 1] = word end
    local command = words[1]
    if command == "/give" then
        local amount = tonumber(words[3])
        if not amount then return "not a number" end
        gold[words[2]] = (gold[words[2]] or 0) + amount
        return string.format("%s now has %d gold", words[2], gold[words[2]])
    elseif command == "/tp" then
        return string.format("moved to %.1f, %.1f", tonumber(words[2]), tonumber(words[3]))
    elseif command == "/top" then
        local board, parts = {}, {}
        for name, amount in pairs(gold) do board[#board + 1] = { name = name, gold = amount } end
        table.sort(board, richer)
        for i = 1, math.min(3, #board) do parts[i] = board[i].name .. "=" .. board[i].gold end
        return table.concat(parts, ", ")
    elseif command:sub(1, 1) == "/" then
        return "unknown: " .. command:sub(2)
    end
    return (table.concat(words, "_"):gsub("darn", "****"))
end

local length = 0
for i = 0, tonumber((...)) - 1 do
    local kind, line = i % 50 == 0 and 9 or i % 5
    if kind <= 1 then line = " /give Player" .. i % 17 .. " " .. (i % 41 == 0 and "lots" or i % 90)
    elseif kind == 2 then line = "/tp " .. i % 300 .. ".5 " .. i % 77 .. " "
    elseif kind == 3 then line = "Well darn that troll hit me for " .. i % 13
    elseif kind == 4 then line = "/Dance"
    else line = "/top" end
    length = length + #run(line)
end
print(length)
