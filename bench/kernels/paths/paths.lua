local abs, floor, huge = math.abs, math.floor, math.huge

local SIZE = 64
local WALL = 0
local STEP_X = { 1, 0, -1, 0 }
local STEP_Y = { 0, 1, 0, -1 }

local Heap = {}
Heap.__index = Heap

function Heap.new()
    return setmetatable({ items = {}, size = 0 }, Heap)
end

function Heap:push(step)
    local items, at = self.items, self.size + 1
    self.size = at
    while at > 1 do
        local parent = floor(at / 2) -- 5.4: local parent = at // 2
        if items[parent].estimate <= step.estimate then
            break
        end
        items[at] = items[parent]
        at = parent
    end
    items[at] = step
end

function Heap:pop()
    local items, size = self.items, self.size - 1
    local top, last = items[1], items[size + 1]
    self.size = size
    local at, child = 1, 2
    while child <= size do
        if child < size and items[child + 1].estimate < items[child].estimate then
            child = child + 1
        end
        if last.estimate <= items[child].estimate then
            break
        end
        items[at] = items[child]
        at, child = child, 2 * child
    end
    items[at] = last
    return top
end

local function search(ground, startY, goalX, goalY)
    local best = {}
    for cell = 1, SIZE * SIZE do
        best[cell] = huge
    end
    local open = Heap.new()
    open:push({ x = 0, y = startY, cost = 0, estimate = 0 })
    while open.size > 0 do
        local step = open:pop()
        local fromX, fromY, spent = step.x, step.y, step.cost
        if fromX == goalX and fromY == goalY then
            return spent
        end
        if spent <= best[fromY * SIZE + fromX + 1] then
            for side = 1, 4 do
                local x, y = fromX + STEP_X[side], fromY + STEP_Y[side]
                if x >= 0 and x < SIZE and y >= 0 and y < SIZE then
                    local cell = y * SIZE + x + 1
                    local cost = spent + ground[cell]
                    if ground[cell] ~= WALL and cost < best[cell] then
                        best[cell] = cost
                        open:push({ x = x, y = y, cost = cost, estimate = cost + abs(goalX - x) + abs(goalY - y) })
                    end
                end
            end
        end
    end
    return -1
end

local function run(searches)
    local ground, seed = {}, 1
    for cell = 1, SIZE * SIZE do
        seed = (seed * 75 + 74) % 65537
        ground[cell] = seed % 6
    end
    local total = 0
    for i = 0, searches - 1 do
        total = total + search(ground, i * 7 % SIZE, SIZE - 1, i * 13 % SIZE)
    end
    return total
end

print(run(tonumber((...))))
