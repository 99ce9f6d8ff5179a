package lua.luanti;

import lua.Name;
import lua.Plain;

/** A sound file, by its name without the extension. */
@Plain
public class Sound {
    /** Where and for whom a sound is played. */
    @Plain
    public static class Parameters {
        public double gain;
        public double pitch;
        public double fade;

        /** @since 5.8 */
        @Name("start_time") public double startTime;

        public boolean loop;
        public Vector pos;
        public ObjectRef object;
        @Name("to_player") public String toPlayer;
        @Name("exclude_player") public String excludePlayer;
        @Name("max_hear_distance") public double maxHearDistance;
    }

    public String name;
    public double gain;
    public double pitch;
    public double fade;

    public Sound(String name) {
        this.name = name;
    }

    public Sound(String name, double gain) {
        this.name = name;
        this.gain = gain;
    }
}
