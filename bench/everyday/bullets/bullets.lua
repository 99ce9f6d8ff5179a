-- Every position is a multiple of 1/64, so doubles give the same result as Java's floats.
local SIZE, CELL, STEP = 512, 32, 1 / 64
local floor = math.floor

local function move(body, dt)
    body.x = body.x + body.vx * dt
    body.y = body.y + body.vy * dt
end

local function moveEnemy(enemy, dt)
    move(enemy, dt)
    if enemy.x < 0 or enemy.x > SIZE then enemy.vx = -enemy.vx end
    if enemy.y < 0 or enemy.y > SIZE then enemy.vy = -enemy.vy end
end

local function cellAt(x, y) return floor(x / CELL), floor(y / CELL) end
local function key(cx, cy) return cx * 65536 + cy end

local SpatialHash = {}
SpatialHash.__index = SpatialHash

function SpatialHash.new() return setmetatable({ cells = {} }, SpatialHash) end

function SpatialHash:clear() self.cells = {} end

function SpatialHash:insert(body)
    local k = key(cellAt(body.x, body.y))
    local bodies = self.cells[k]
    if not bodies then
        bodies = {}
        self.cells[k] = bodies
    end
    bodies[#bodies + 1] = body
end

function SpatialHash:near(x, y, reach)
    local found = {}
    local left, top = cellAt(x - reach, y - reach)
    local right, bottom = cellAt(x + reach, y + reach)
    for cx = left, right do
        for cy = top, bottom do
            local bodies = self.cells[key(cx, cy)]
            if bodies then
                for _, body in ipairs(bodies) do found[#found + 1] = body end
            end
        end
    end
    return found
end

local function removeIf(list, test)
    local kept = 0
    for i = 1, #list do
        local item = list[i]
        list[i] = nil
        if not test(item) then
            kept = kept + 1
            list[kept] = item
        end
    end
end

local function isSpent(bullet) return bullet.life <= 0 end
local function isDead(enemy) return enemy.health <= 0 end

local seed = 1
local function roll(bound)
    seed = (seed * 75 + 74) % 65537
    return seed % bound
end

local enemies, bullets, grid = {}, {}, SpatialHash.new()
local hits, spawned = 0, 0
for _ = 1, tonumber((...)) do
    while #enemies < 120 do
        local x, y = roll(512), roll(512)
        enemies[#enemies + 1] = { x = x, y = y, vx = roll(81) - 40, vy = roll(81) - 40, radius = 6, health = 3 }
        spawned = spawned + 1
    end
    for _ = 1, 4 do
        bullets[#bullets + 1] = { x = SIZE / 2, y = SIZE / 2, vx = roll(401) - 200, vy = roll(401) - 200, life = 1.5 }
    end
    grid:clear()
    for _, enemy in ipairs(enemies) do
        moveEnemy(enemy, STEP)
        grid:insert(enemy)
    end
    for _, bullet in ipairs(bullets) do
        move(bullet, STEP)
        bullet.life = bullet.life - STEP
        for _, enemy in ipairs(grid:near(bullet.x, bullet.y, 6)) do
            local dx, dy = enemy.x - bullet.x, enemy.y - bullet.y
            if dx * dx + dy * dy < enemy.radius * enemy.radius then
                enemy.health = enemy.health - 1
                bullet.life = 0
                hits = hits + 1
                break
            end
        end
    end
    removeIf(bullets, isSpent)
    removeIf(enemies, isDead)
end
print(hits .. " " .. spawned .. " " .. #bullets)
