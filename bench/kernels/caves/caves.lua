local TileMap = {}
TileMap.__index = TileMap

function TileMap.new(width, height)
    local rock = {}
    for y = 1, height do
        rock[y] = {}
    end
    return setmetatable({ width = width, height = height, rock = rock }, TileMap)
end

function TileMap:isRock(x, y)
    return x < 1 or y < 1 or x > self.width or y > self.height or self.rock[y][x]
end

function TileMap:set(x, y, isRock)
    self.rock[y][x] = isRock
end

function TileMap:rockAround(x, y)
    local count = 0
    for dy = -1, 1 do
        for dx = -1, 1 do
            if self:isRock(x + dx, y + dy) then
                count = count + 1
            end
        end
    end
    return count
end

function TileMap:smoothed()
    local smooth = TileMap.new(self.width, self.height)
    for y = 1, self.height do
        for x = 1, self.width do
            smooth:set(x, y, self:rockAround(x, y) >= 5)
        end
    end
    return smooth
end

local function run(levels)
    local seed, total = 1, 0
    for _ = 1, levels do
        local map = TileMap.new(64, 48)
        for y = 1, map.height do
            for x = 1, map.width do
                seed = (seed * 75 + 74) % 65537
                map:set(x, y, seed % 100 < 45)
            end
        end
        for _ = 1, 4 do
            map = map:smoothed()
        end
        for y = 1, map.height do
            total = total + map:rockAround(y, y)
        end
    end
    return total
end

print(run(tonumber((...))))
