-- Positions are small tables, and a map is keyed by a number made from one.
local DIRS = { { dx = 0, dy = -1 }, { dx = 1, dy = 0 }, { dx = 0, dy = 1 }, { dx = -1, dy = 0 } }
local floor, huge = math.floor, math.huge
local function key(p) return p.x * 65536 + p.y end
local function step(p, d) return { x = p.x + d.dx, y = p.y + d.dy } end

local function area(ground, start)
    local seen, count, queue, head = { [key(start)] = true }, 1, { start }, 1
    while queue[head] do
        local here = queue[head]
        head = head + 1
        for _, d in ipairs(DIRS) do
            local next = step(here, d)
            local k = key(next)
            if ground[k] and not seen[k] then
                seen[k], count = true, count + 1
                queue[#queue + 1] = next
            end
        end
    end
    return count
end

local function push(heap, item)
    local i = #heap + 1
    while i > 1 do
        local parent = floor(i / 2)
        if heap[parent].cost <= item.cost then break end
        heap[i], i = heap[parent], parent
    end
    heap[i] = item
end

local function pop(heap)
    local top, n = heap[1], #heap - 1
    local item = heap[n + 1]
    heap[n + 1] = nil
    if n == 0 then return top end
    local i = 1
    while 2 * i <= n do
        local child = 2 * i
        if child < n and heap[child + 1].cost < heap[child].cost then child = child + 1 end
        if item.cost <= heap[child].cost then break end
        heap[i], i = heap[child], child
    end
    heap[i] = item
    return top
end

local function cheapest(ground, start, goal)
    local best, open = {}, { { pos = start, cost = 0 } }
    while #open > 0 do
        local top = pop(open)
        if top.pos.x == goal.x and top.pos.y == goal.y then return top.cost end
        for _, d in ipairs(DIRS) do
            local next = step(top.pos, d)
            local k = key(next)
            local toll = ground[k]
            if toll then
                local cost = top.cost + toll
                if cost < (best[k] or huge) then
                    best[k] = cost
                    push(open, { pos = next, cost = cost })
                end
            end
        end
    end
    return -1
end

local ground = {}
for x = 0, 63 do
    for y = 0, 63 do
        if (x * 7 + y * 13) % 11 ~= 5 then ground[key({ x = x, y = y })] = 1 + (x * y) % 4 end
    end
end
local total = 0
for round = 0, tonumber((...)) - 1 do
    total = total + area(ground, { x = 0, y = 0 }) + cheapest(ground, { x = 0, y = 0 }, { x = 63, y = 63 - round % 8 })
end
print(total)
