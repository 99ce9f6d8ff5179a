package lua.luanti;

import lua.Name;
import lua.Plain;

/**
 * How a track of a model is played.
 *
 * @since 5.17
 */
@Plain
public class TrackAnimation {
    @Name("min_frame") public double minFrame;
    @Name("max_frame") public double maxFrame;
    @Name("start_frame") public double startFrame;
    public double speed;
    public double blend;
    public boolean loop;
    public int priority;
}
