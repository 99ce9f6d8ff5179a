package platformer.view;

import java.util.List;
import lua.love.BlendMode;
import lua.love.Color;
import lua.love.Graphics;
import lua.love.graphics.ParticleSystem;
import platformer.rules.Happening;

/** The particles. */
class Sparks {
    private final ParticleSystem dust = newSystem(Palette.MOSS, 70, 0.4);
    private final ParticleSystem glitter = newSystem(Palette.GOLD, 340, 0.8);
    private final ParticleSystem splash = newSystem(Palette.BEAN, 320, 0.8);
    private final ParticleSystem exhaust = newSystem(Palette.GOLD, 220, 0.7);
    private final List<ParticleSystem> all = List.of(dust, glitter, splash, exhaust);

    Sparks() {
        dust.setDirection(-Math.PI / 2);
        dust.setSpread(Math.PI);
        splash.setLinearAcceleration(0, 500);
        exhaust.setDirection(Math.PI / 2);
        exhaust.setSpread(0.6);
        exhaust.setSizes(0.5, 0.7, 0.2);
        exhaust.setColors(Palette.GOLD, Palette.RED, Palette.faded(Palette.RED, 0));
    }

    void show(Happening happening) {
        ParticleSystem system = switch (happening.kind()) {
            case JUMP, LANDING -> dust;
            case BOUNCE, STAR, LANTERN, LIFT_OFF -> glitter;
            case FALL -> splash;
        };
        system.setPosition(happening.x(), happening.y());
        system.emit(system == dust ? 8 : 30);
    }

    void setExhaust(boolean isBurning, double x, double y) {
        exhaust.setEmissionRate(isBurning ? 90 : 0);
        exhaust.moveTo(x, y);
    }

    void update(double dt) {
        all.forEach(system -> system.update(dt));
    }

    void draw() {
        Graphics.setColor(Palette.WHITE);
        Graphics.setBlendMode(BlendMode.ADD);
        all.forEach(Graphics::draw);
        Graphics.setBlendMode(BlendMode.ALPHA);
    }

    private static ParticleSystem newSystem(Color color, double speed, double seconds) {
        ParticleSystem system = Graphics.newParticleSystem(Shapes.SPOT, 200);
        system.setParticleLifetime(seconds / 2, seconds);
        system.setSpeed(speed / 3, speed);
        system.setEmissionArea(ParticleSystem.Distribution.ELLIPSE, 8, 4);
        system.setSpread(2 * Math.PI);
        system.setLinearDamping(2);
        system.setSizes(0.22, 0.14);
        system.setColors(color, color, Palette.faded(color, 0));
        return system;
    }
}
