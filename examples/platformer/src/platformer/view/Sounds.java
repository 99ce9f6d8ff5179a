package platformer.view;

import java.util.EnumMap;
import java.util.Map;
import lua.love.Audio;
import lua.love.SoundData;
import lua.love.Source;
import platformer.rules.Happening.Kind;

/** A computed tone for each kind of happening. */
public class Sounds {
    private static final int RATE = 22050;

    private final Map<Kind, Source> sources = new EnumMap<>(Map.of(
            Kind.JUMP, glide(300, 560, 0.12),
            Kind.LANDING, glide(120, 70, 0.05),
            Kind.BOUNCE, glide(160, 800, 0.3),
            Kind.STAR, glide(1050, 1570, 0.18),
            Kind.LANTERN, glide(520, 780, 0.5),
            Kind.FALL, glide(420, 80, 0.45),
            Kind.LIFT_OFF, glide(60, 700, 2)));

    public void play(Kind kind) {
        Source source = sources.get(kind);
        source.stop();
        source.play();
    }

    /** A tone that slides from one pitch to another while it fades. */
    private static Source glide(double fromHertz, double toHertz, double seconds) {
        int length = (int) (RATE * seconds);
        SoundData samples = new SoundData(length, RATE, 16, 1);
        double angle = 0;
        for (int i = 0; i < length; i++) {
            double part = (double) i / length;
            angle += 2 * Math.PI * (fromHertz + (toHertz - fromHertz) * part) / RATE;
            samples.setSample(i, 0.25 * Math.sin(angle) * (1 - part));
        }
        return Audio.newSource(samples);
    }
}
