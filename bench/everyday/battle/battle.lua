-- A failure is a second result, as is usual in Lua.
local floor, min = math.floor, math.min

local Fighter = {}
Fighter.__index = Fighter

function Fighter.new(name, team, speed)
    return setmetatable({ name = name, team = team, speed = speed, effects = {}, health = 100, mana = 20 }, Fighter)
end

function Fighter:isAlive() return self.health > 0 end

function Fighter:has(status)
    for _, effect in ipairs(self.effects) do
        if effect.status == status then return true end
    end
    return false
end

function Fighter:spend(cost)
    if self.mana < cost then return false, self.name .. " is out of mana" end
    self.mana = self.mana - cost
    return true
end

local Battle = {}
Battle.__index = Battle

function Battle.new() return setmetatable({ fighters = {}, log = {}, seed = 3, score = 0, battles = 0 }, Battle) end

function Battle:roll(bound)
    self.seed = (self.seed * 75 + 74) % 65537
    return self.seed % bound
end

function Battle:note(kind, amount, ...)
    local log = self.log
    log[#log + 1] = { kind = kind, amount = amount, involved = { ... } }
    if #log > 20 then
        local oldest = table.remove(log, 1)
        self.score = self.score + #oldest.kind + oldest.amount * #oldest.involved
    end
end

function Battle:weakest(team)
    local weakest
    for _, fighter in ipairs(self.fighters) do
        if fighter.team == team and fighter:isAlive() and (not weakest or fighter.health < weakest.health) then
            weakest = fighter
        end
    end
    return weakest
end

function Battle:choose(fighter, enemy)
    local roll = self:roll(8)
    if roll == 0 then
        return { kind = "cast", target = enemy, status = "poison", cost = 8 }
    elseif roll == 1 then
        if self:roll(2) == 0 then return { kind = "cast", target = enemy, status = "stun", cost = 12 } end
        return { kind = "cast", target = fighter, status = "shield", cost = 6 }
    elseif roll == 2 then
        local friend = self:weakest(fighter.team)
        if friend and friend.health < 60 then return { kind = "heal", target = friend, amount = 15 } end
        return { kind = "rest" }
    end
    return { kind = "attack", target = enemy, power = 4 + self:roll(9) }
end

function Battle:perform(fighter, action)
    local kind, target = action.kind, action.target
    if kind == "attack" and target:has("shield") then
        local damage = floor(action.power / 2)
        target.health = target.health - damage
        self:note("blocked", damage, fighter, target)
    elseif kind == "attack" then
        target.health = target.health - action.power
        self:note("hit", action.power, fighter, target)
    elseif kind == "heal" then
        target.health = min(100, target.health + action.amount)
        self:note("healed", action.amount, fighter, target)
    elseif kind == "cast" then
        local paid, problem = fighter:spend(action.cost)
        if not paid then return false, problem end
        table.insert(target.effects, { status = action.status, turns = 3 })
        self:note("cast", action.cost, fighter, target)
    else
        fighter.mana = fighter.mana + 5
    end
    return true
end

function Battle:tick(fighter)
    local effects = fighter.effects
    for i = #effects, 1, -1 do
        local effect = effects[i]
        if effect.status == "poison" then
            fighter.health = fighter.health - 3
            self:note("poisoned", 3, fighter)
        end
        effect.turns = effect.turns - 1
        if effect.turns == 0 then table.remove(effects, i) end
    end
end

local function faster(a, b) return a.speed > b.speed end

function Battle:start()
    self.battles = self.battles + 1
    self.fighters = {}
    for i = 0, 7 do self.fighters[i + 1] = Fighter.new("fighter " .. i, i % 2, self:roll(20) * 8 + i) end
    table.sort(self.fighters, faster)
end

function Battle:round()
    if not self:weakest(0) or not self:weakest(1) then self:start() end
    for _, fighter in ipairs(self.fighters) do
        if fighter:isAlive() then
            local enemy = self:weakest(1 - fighter.team)
            if enemy and not fighter:has("stun") then
                local done, problem = self:perform(fighter, self:choose(fighter, enemy))
                if not done then self:note(problem, 0, fighter) end
            end
            self:tick(fighter)
        end
    end
end

local battle = Battle.new()
for _ = 1, tonumber((...)) do battle:round() end
print(battle.battles .. " " .. battle.score)
