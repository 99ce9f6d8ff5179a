function love.conf(settings)
    settings.identity = "moonbean-platformer"
    settings.window.title = "Bean to the Moon"
    settings.window.width = 800
    settings.window.height = 480
    settings.window.msaa = 4
end
