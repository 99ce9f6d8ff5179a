local Client = require(script.Parent:WaitForChild("client"):WaitForChild("Client"))

-- A Java exception is a table, whose tostring is its stack trace.
local succeeded, failure = pcall(Client.start)
if not succeeded then
    error(tostring(failure), 0)
end
