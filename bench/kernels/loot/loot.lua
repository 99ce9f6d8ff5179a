local CELLS = 1024
local NEIGHBOURS = { 1, 32, CELLS - 1, CELLS - 32 }

local function gather(cells, start, inventory)
    local seen, queue = { [start] = true }, { start }
    local head, tail = 1, 1
    local visited = 0
    while head <= tail do
        local cell = queue[head]
        head = head + 1
        local drops = cells[cell]
        cells[cell] = nil
        visited = visited + 1
        if drops then
            for i = 1, #drops do
                local drop = drops[i]
                inventory[drop.item] = (inventory[drop.item] or 0) + drop.amount
            end
            for i = 1, #NEIGHBOURS do
                local neighbour = (cell + NEIGHBOURS[i]) % CELLS
                if not seen[neighbour] then
                    seen[neighbour] = true
                    tail = tail + 1
                    queue[tail] = neighbour
                end
            end
        end
    end
    return visited
end

local function run(waves)
    local items = {}
    for i = 0, 49 do
        items[i + 1] = "item" .. i
    end
    local seed, total = 1, 0
    for _ = 1, waves do
        local cells = {}
        for i = 0, 1999 do
            seed = (seed * 75 + 74) % 65537
            local cell = seed % CELLS
            local drops = cells[cell]
            if not drops then
                drops = {}
                cells[cell] = drops
            end
            drops[#drops + 1] = { item = items[seed % 50 + 1], amount = 1 + i % 5 }
        end
        local inventory = {}
        total = total + gather(cells, seed % CELLS, inventory)
        for item, amount in pairs(inventory) do
            total = total + #item * amount
        end
    end
    return total
end

print(run(tonumber((...))))
