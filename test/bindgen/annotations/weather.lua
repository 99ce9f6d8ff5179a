---@meta farm.weather

local M = {}

---@return boolean
function M.is_raining() end

---@class Barn
Barn = {}

---@return integer
function Barn:count() end

return M
