local sqrt, setmetatable = math.sqrt, setmetatable

local Vec3 = {}
Vec3.__index = Vec3

local function vec3(x, y, z)
    -- With a tail call here, LuaJIT gives up on compiling the main loop.
    local vector = setmetatable({ x = x, y = y, z = z }, Vec3)
    return vector
end

function Vec3:plus(other)
    return vec3(self.x + other.x, self.y + other.y, self.z + other.z)
end

function Vec3:minus(other)
    return vec3(self.x - other.x, self.y - other.y, self.z - other.z)
end

function Vec3:times(factor)
    return vec3(self.x * factor, self.y * factor, self.z * factor)
end

function Vec3:dot(other)
    return self.x * other.x + self.y * other.y + self.z * other.z
end

function Vec3:cross(other)
    local x, y, z = self.x, self.y, self.z
    return vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x)
end

function Vec3:length()
    return sqrt(self:dot(self))
end

function Vec3:normalized()
    return self:times(1 / self:length())
end

local UP = vec3(0, 1, 0)
local GRAVITY = vec3(0, -9.8, 0)

local Particle = {}
Particle.__index = Particle

function Particle.new(position, velocity)
    return setmetatable({ position = position, velocity = velocity }, Particle)
end

function Particle:step(target, dt)
    local pull = target:minus(self.position):normalized()
    local force = pull:times(6):plus(pull:cross(UP)):plus(GRAVITY)
    local velocity = self.velocity:plus(force:times(dt))
    local position = self.position:plus(velocity:times(dt))
    if position.y < 0 and velocity.y < 0 then
        velocity = velocity:minus(UP:times(1.8 * velocity:dot(UP)))
    end
    self.position, self.velocity = position, velocity
end

local function run(frames)
    local particles = {}
    for i = 0, 999 do
        particles[i + 1] = Particle.new(vec3(i % 37, 1 + i % 11, i % 23), vec3(i % 3, 0, i % 5))
    end
    for frame = 0, frames - 1 do
        local target = vec3(frame % 40, 50.5, 10)
        for i = 1, #particles do
            particles[i]:step(target, 0.016)
        end
    end
    local total = 0
    for i = 1, #particles do
        total = total + particles[i].position:length()
    end
    return math.floor(total * 100)
end

print(run(tonumber((...))))
