---@meta farm.weather

local M = {}

---@return boolean
function M.is_raining() end

return M
