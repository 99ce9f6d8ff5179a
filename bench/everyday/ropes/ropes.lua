-- The same in doubles, so its last digits differ.
local sqrt = math.sqrt
local Vec = {}
Vec.__index = Vec
local function vec(x, y) return setmetatable({ x = x, y = y }, Vec) end
function Vec:set(o)
    self.x, self.y = o.x, o.y
    return self
end
function Vec:add(o)
    self.x, self.y = self.x + o.x, self.y + o.y
    return self
end
function Vec:sub(o)
    self.x, self.y = self.x - o.x, self.y - o.y
    return self
end
function Vec:scl(k)
    self.x, self.y = self.x * k, self.y * k
    return self
end
function Vec:len() return sqrt(self.x * self.x + self.y * self.y) end

local tmp = vec(0.0, 0.0)

local function step(rope, discs, dt)
    for i = 2, #rope do
        local k = rope[i]
        tmp:set(k.at):sub(k.before):scl(0.99)
        tmp.y = tmp.y + 98 * dt * dt
        k.before:set(k.at)
        k.at:add(tmp)
    end
    for _ = 1, 4 do
        for i = 2, #rope do
            local a, b = rope[i - 1].at, rope[i].at
            local length = tmp:set(b):sub(a):len()
            tmp:scl((length - 2) / length * 0.5)
            if i > 2 then a:add(tmp) end
            b:sub(tmp)
        end
    end
    for i = 1, #rope do
        local k = rope[i]
        for j = 1, #discs do
            local distance = tmp:set(k.at):sub(discs[j]):len()
            if distance < 6 then k.at:add(tmp:scl((6 - distance) / distance)) end
        end
    end
end

local discs = { vec(20.0, 15.0), vec(45.0, 30.0), vec(-15.0, 40.0) }
local ropes = {}
for r = 0, 11 do
    local rope = {}
    for i = 0, 39 do rope[i + 1] = { at = vec(r + i * 2.0, 0.0), before = vec(r + i * 2.0, 0.0) } end
    ropes[r + 1] = rope
end
for _ = 1, tonumber((...)) do
    for r = 1, #ropes do step(ropes[r], discs, 1 / 60) end
end
local sum = 0
for r = 1, #ropes do sum = sum + ropes[r][40].at.y end
print(sum)
