local countCodePoints = utf8.len

local sizeIfAscii = countCodePoints
