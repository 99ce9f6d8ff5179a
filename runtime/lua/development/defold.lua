-- Defold cannot be started from outside, but its editor can make the game run a module again. So the agent gets no
-- orders there. Instead, `main.lua` passes it the whole program, as src/cli/dev/defold.ts describes.

local function newerThan(version, items)
    local newer = {}
    for _, item in ipairs(items) do
        newer[#newer + 1] = item.version > version and item or nil
    end
    return newer
end

local function loadInDefold(program)
    local isFirst = not loaded.run
    if not isFirst and loaded.run ~= program.run then
        loaded.refusal = program.obstacle or "it was built by another run of moonbean dev"
    end
    local refusal = reload({
        chunks = newerThan(loaded.version or 0, program.chunks),
        conditions = isFirst and {} or newerThan(loaded.version, program.conditions),
        exports = program.exports,
    }).refusal
    if refusal then
        error((isFirst and "" or "restart the game: ") .. refusal, 0)
    end
    loaded.run, loaded.version = program.run, program.version
    if isFirst and loaded.main then
        loaded.main()
    end
    return loaded.result
end
