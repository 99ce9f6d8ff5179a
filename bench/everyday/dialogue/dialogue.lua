local SCRIPT = [[
# The inn at the crossroads, visit VISIT
[greeting]
speaker = Innkeeper
delay = 0.25
tags = inn, friendly,  first
> Welcome back, {player}! That makes VISIT nights under my roof.
> A bed is {price} gold, and you seem to carry {gold}.
* Ask about the road -> road : 0
* Take a room -> room : 12

[road]
speaker = Old Ranger
delay = 1.5
tags = quest,danger
> They say that {monster} was seen by the bridge, not VISIT miles from here.
> Keep your sword dry and your purse hidden, {player}.
* Offer to hunt it -> greeting : -40
* Change the subject -> room : 0

# Nobody says anything after this.
[room]
speaker = Narrator
delay = 2
tags = rest
> {player} climbs the stairs, {price} gold poorer, and dreams of {monster} and {unknown}.
]]

local function trim(text) return text:match("^%s*(.-)%s*$") end

local function parse(text)
    local scenes, scene = {}, nil
    for raw in text:gmatch("[^\n]+") do
        local line = trim(raw)
        local first = line:sub(1, 1)
        if first == "[" and line:sub(-1) == "]" then
            scene = { id = line:sub(2, -2), tags = {}, lines = {}, choices = {}, speaker = "", delay = 0 }
            scenes[#scenes + 1] = scene
        elseif first == ">" then
            table.insert(scene.lines, trim(line:sub(2)))
        elseif first == "*" then
            local label, target, cost = line:match("^%*(.-)%->(.*):(.*)$")
            table.insert(scene.choices, { label = trim(label), target = trim(target), cost = tonumber(cost) })
        elseif first ~= "" and first ~= "#" then
            local key, value = line:match("^(.-)%s*=%s*(.*)$")
            if key == "speaker" then
                scene.speaker = value
            elseif key == "delay" then
                scene.delay = tonumber(value)
            elseif key == "tags" then
                for tag in value:gmatch("[^,%s]+") do table.insert(scene.tags, tag) end
            else
                error("Unknown key in: " .. line)
            end
        end
    end
    return scenes
end

local function fill(template, values)
    return (template:gsub("{(.-)}", function(name) return values[name] or "?" end))
end

local function render(scene, values)
    local box = { scene.speaker:upper() .. " (" .. table.concat(scene.tags, "/") .. ")\n" }
    for _, line in ipairs(scene.lines) do
        local column = 0
        for word in fill(line, values):gmatch("%S+") do
            if column + #word > 32 then
                box[#box + 1] = "\n"
                column = 0
            end
            box[#box + 1] = word .. " "
            column = column + #word + 1
        end
        box[#box + 1] = "\n"
    end
    for i, choice in ipairs(scene.choices) do
        box[#box + 1] = string.format("%d. %-20s %3d\n", i, choice.label, choice.cost)
    end
    return table.concat(box)
end

local values = { player = "Robin", monster = "a two-headed troll" }
local length, seconds = 0, 0
for frame = 0, tonumber((...)) - 1 do
    values.gold = tostring(frame * 7)
    values.price = tostring(5 + frame % 20)
    for _, scene in ipairs(parse((SCRIPT:gsub("VISIT", frame)))) do
        length = length + #scene.id + #render(scene, values)
        seconds = seconds + scene.delay
    end
end
print(length .. " " .. math.floor(seconds))
