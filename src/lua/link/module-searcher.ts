/**
 * The Lua with which `main.lua` lets `require` find the modules beside it, whatever the working directory is.
 *
 * It adds a searcher and leaves `package.path` alone, because a path has no way to hold a folder with `?` or `;` in its
 * name. LÖVE needs no searcher for the game's own `main.lua`.
 *
 * Two programs in one VM may have classes of the same name. So `homes` records the folder that each module came from,
 * and a module that another folder has supplied is forgotten if this folder has its own. The other program goes on
 * working, as its modules already hold each other in locals.
 */
export const moduleSearcher = `
if rawget(_G, "package") and rawget(_G, "loadfile") and rawget(_G, "debug") and debug.getinfo then
    local folder = string.match(debug.getinfo(1, "S").source, "^@(.*[/\\\\])") or not rawget(_G, "love") and "./"
    local searchers = package.searchers or package.loaders
    if folder and searchers then
        local homes = package.loaded["moonbean.homes"] or {}
        package.loaded["moonbean.homes"] = homes
        local function search(name)
            local path = folder .. string.gsub(name, "%.", "/") .. ".lua"
            local chunk, problem = loadfile(path)
            if chunk then
                homes[name] = folder
                return chunk, path
            elseif not string.find(problem, "^cannot ") then
                error(problem, 0)
            end
            return "\\n\\tno file '" .. path .. "'"
        end
        for name, home in pairs(homes) do
            if home ~= folder and type(search(name)) == "function" then
                package.loaded[name] = nil
            end
        end
        table.insert(searchers, 2, search)
    end
end`;
