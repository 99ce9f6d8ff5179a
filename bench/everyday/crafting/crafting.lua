local ITEMS = {}
local WILD = { "wood", "stone", "ore", "wheat", "berry", "coal", "flax" }
local RECIPES = {
    { product = "plank", amount = 2, needs = { wood = 3 } },
    { product = "ingot", amount = 1, needs = { ore = 2, coal = 1 } },
    { product = "rope", amount = 1, needs = { flax = 4 } },
    { product = "axe", amount = 1, needs = { plank = 2, ingot = 1, rope = 1 } },
    { product = "hammer", amount = 1, needs = { plank = 1, stone = 5 } },
    { product = "pie", amount = 2, needs = { wheat = 3, berry = 4, coal = 1 } },
}

local function register(category, weight, price, names)
    for _, name in ipairs(names) do
        ITEMS[name] = { name = name, category = category, weight = weight, price = price + #name }
    end
end

local function worth(slot) return slot.item.price * slot.count end

local function dearer(a, b)
    local first, second = worth(a), worth(b)
    if first ~= second then return first > second end
    return a.item.name < b.item.name
end

local Inventory = {}
Inventory.__index = Inventory

function Inventory.new() return setmetatable({ counts = {} }, Inventory) end

function Inventory:add(name, amount) self.counts[name] = (self.counts[name] or 0) + amount end

function Inventory:take(name, amount)
    local left = self.counts[name] - amount
    self.counts[name] = left > 0 and left or nil
end

function Inventory:craft(recipe)
    for name, amount in pairs(recipe.needs) do
        if (self.counts[name] or 0) < amount then return false end
    end
    for name, amount in pairs(recipe.needs) do self:take(name, amount) end
    self:add(recipe.product, recipe.amount)
    return true
end

function Inventory:weights()
    local weights = {}
    for name, count in pairs(self.counts) do
        local item = ITEMS[name]
        weights[item.category] = (weights[item.category] or 0) + item.weight * count
    end
    return weights
end

function Inventory:slots()
    local slots = {}
    for name, count in pairs(self.counts) do slots[#slots + 1] = { item = ITEMS[name], count = count } end
    table.sort(slots, dearer)
    return slots
end

register("material", 3, 1, { "wood", "stone", "ore", "coal", "flax", "plank", "ingot", "rope" })
register("tool", 8, 30, { "axe", "hammer" })
register("food", 1, 2, { "wheat", "berry", "pie" })
local villagers = {}
for i = 1, 12 do villagers[i] = Inventory.new() end
local seed, crafted, gold, shown = 7, 0, 0, 0
for frame = 0, tonumber((...)) - 1 do
    for _, inventory in ipairs(villagers) do
        seed = (seed * 75 + 74) % 65537
        inventory:add(WILD[seed % #WILD + 1], 1 + seed % 3)
        for _, recipe in ipairs(RECIPES) do
            if inventory:craft(recipe) then crafted = crafted + 1 end
        end
        local load = 0
        for _, weight in pairs(inventory:weights()) do load = load + weight end
        if load > 150 then
            local best = inventory:slots()[1]
            inventory:take(best.item.name, best.count)
            gold = gold + worth(best)
        end
    end
    for row, slot in ipairs(villagers[frame % #villagers + 1]:slots()) do shown = shown + (row - 1) * slot.count end
end
print(crafted .. " " .. gold .. " " .. shown)
