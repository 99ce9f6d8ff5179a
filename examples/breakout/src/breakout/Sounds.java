package breakout;

import lua.love.Audio;
import lua.love.SoundData;
import lua.love.Source;

/** Beeps that are computed, so that the game needs no files. */
class Sounds {
    private static final int RATE = 22050;

    private final Source wall = beep(330, 0.05);
    private final Source paddle = beep(440, 0.08);
    private final Source brick = beep(660, 0.08);
    private final Source floor = beep(110, 0.4);

    void play(Game.Impact impact) {
        Source source = switch (impact) {
            case WALL -> wall;
            case PADDLE -> paddle;
            case BRICK -> brick;
            case FLOOR -> floor;
        };
        source.stop();
        source.play();
    }

    private static Source beep(double hertz, double seconds) {
        int length = (int) (RATE * seconds);
        SoundData samples = new SoundData(length, RATE, 16, 1);
        for (int i = 0; i < length; i++) {
            samples.setSample(i, 0.3 * Math.sin(2 * Math.PI * hertz * i / RATE) * (length - i) / length);
        }
        return Audio.newSource(samples);
    }
}
