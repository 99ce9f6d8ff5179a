local Server = require(script.Parent:WaitForChild("server"):WaitForChild("Server"))

-- A Java exception is a table, whose tostring is its stack trace.
local succeeded, failure = pcall(Server.start)
if not succeeded then
    error(tostring(failure), 0)
end
