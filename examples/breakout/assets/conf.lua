function love.conf(settings)
    settings.identity = "moonbean-breakout"
    settings.window.title = "Breakout"
    settings.window.width = 480
    settings.window.height = 360
end
