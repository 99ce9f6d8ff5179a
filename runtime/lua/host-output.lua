-- Standard output and error. A host without them gets whole lines through `print`.

local hostIo = rawget(_G, "io") or {}

local outputStream = { file = hostIo.stdout, line = "" }

local errorStream = { file = hostIo.stderr, line = "", print = isLuau and warn }

local function writeTo(stream, s)
    if surrogates.hide then
        s = surrogates.hide(s, stream)
    end
    if stream.file then
        stream.file:write(s)
        return
    end
    local position = 1
    local lineEnd = string.find(s, "\n", 1, true)
    while lineEnd do
        local printLine = stream.print or print
        printLine(stream.line .. string.sub(s, position, lineEnd - 1))
        stream.line, position = "", lineEnd + 1
        lineEnd = string.find(s, "\n", position, true)
    end
    stream.line = stream.line .. string.sub(s, position)
end

local function flushFile()
    if outputStream.file then
        outputStream.file:flush()
    end
end

local function writeOut(s)
    writeTo(outputStream, s)
end

local function writeErr(s)
    flushFile()
    writeTo(errorStream, s)
end

-- For the end of a program: `print` can show an unfinished line only by ending it.
local function flushOutput()
    if outputStream.line ~= "" then
        writeOut("\n")
    end
    if errorStream.line ~= "" then
        writeErr("\n")
    end
    flushFile()
end
