-- Lua has no streams, so each query is the loop that a Lua programmer would write.
local min, sort = math.min, table.sort

local TEAMS = { "red", "green", "blue", "gold" }

local function isStronger(a, b)
    return a.power > b.power
end

local function run(turns)
    local units = {}
    for id = 0, 499 do
        units[id + 1] = { id = id, team = TEAMS[id % 4 + 1], level = id * 7 % 20, power = id * 131 % 503 }
    end
    local total = 0
    for turn = 0, turns - 1 do
        local level = turn % 20
        for _, unit in ipairs(units) do
            if unit.level >= level then
                total = total + unit.power
            end
        end

        local leaders = {}
        for _, unit in ipairs(units) do
            if unit.level == level then
                leaders[#leaders + 1] = unit
            end
        end
        sort(leaders, isStronger)
        total = total + leaders[5].id

        local levels = {}
        for _, unit in ipairs(units) do
            levels[unit.team] = (levels[unit.team] or 0) + unit.level
        end
        total = total + levels[TEAMS[turn % 4 + 1]]

        local modifiers = {
            function(power)
                return power + level
            end,
            function(power)
                return power * 2
            end,
            function(power)
                return min(power, 700)
            end,
        }
        for _, unit in ipairs(units) do
            local power = unit.power
            for i = 1, #modifiers do
                power = modifiers[i](power)
            end
            total = total + power % 3
        end
    end
    return total
end

print(run(tonumber((...))))
