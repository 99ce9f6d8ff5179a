function love.conf(settings)
    settings.identity = "{{name}}"
    settings.window.title = "{{name}}"
    settings.window.width = 640
    settings.window.height = 480
end
