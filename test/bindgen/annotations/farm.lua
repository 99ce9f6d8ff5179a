---@meta

--- The engine's root. A comment may hold */, \u and <b>@deprecated</b>.
---@class farm
---@field version string
farm = {}

---@alias farm.Season
---
--- The first.
---| "spring"
---| '"late-autumn"' # The last.
---| "+"

---@alias farm.Json string|farm.Json[]|table<string, farm.Json>
---@alias farm.Listener fun(season: farm.Season, day: integer): string

---@class farm.Point
---@field x number
---@field y number
---@field label? string

---@class farm.Cell: farm.Point
---@field x integer

---@class farm.Object
---@field private secret string
local Object = {}

---@return string
function Object:to_string() end

---@return farm.Object
function Object:clone() end

---@class farm.Edible
---@field eat fun(self: farm.Edible, bites: integer): boolean

---@class farm.Animal: farm.Object, farm.Edible
---@operator add(farm.Animal): integer
---@operator band(integer): integer
---@field [string] number
local Animal = {}

---@return farm.Animal
function Animal:clone() end

---@return number x
---@return number y # How far north.
function Animal:get_pos() end

---@param sound string
---@return string
function Animal.imitate(sound) end

---@param name string
---@param legs? integer
---@return farm.Animal
---@overload fun(at: farm.Point): farm.Animal
function farm.spawn(name, legs) end

---@param what string|integer[]|farm.Season
---@param options? { loud_voice: boolean }
---@return string|false
function farm.show(what, options) end

---@param listener farm.Listener
---@param done fun(text: string)
function farm.each_day(listener, done) end

---@param ... number
---@return number
function farm.sum(...) end

---@param data farm.Json
---@param tool Spade
---@deprecated
function farm.import(data, tool) end

---@generic T: farm.Object
---@param list T[]
---@return T?
function farm.first(list) end

---@class Pen
---@overload fun(size: integer): Pen
Pen = {}

---@param width integer
---@param depth integer
---@return Pen
function Pen.new(width, depth) end

---@return integer
function Pen:size() end

---@param broken fun(a:
---@return integer
function roll_die(broken) end

local hidden = {}
function hidden.away() end
