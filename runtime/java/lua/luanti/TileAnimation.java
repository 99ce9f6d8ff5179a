package lua.luanti;

import lua.Name;
import lua.Plain;

/** Plays the frames that a texture holds. */
@Plain
public class TileAnimation {
    public enum Type {
        @Name("vertical_frames") VERTICAL_FRAMES,
        @Name("sheet_2d") SHEET_2D
    }

    public Type type;
    @Name("aspect_w") public int frameWidth;
    @Name("aspect_h") public int frameHeight;
    @Name("length") public double seconds;
    @Name("frames_w") public int columns;
    @Name("frames_h") public int rows;
    @Name("frame_length") public double frameSeconds;

    public TileAnimation(Type type) {
        this.type = type;
    }

    public static TileAnimation verticalFrames(int frameWidth, int frameHeight, double seconds) {
        TileAnimation animation = new TileAnimation(Type.VERTICAL_FRAMES);
        animation.frameWidth = frameWidth;
        animation.frameHeight = frameHeight;
        animation.seconds = seconds;
        return animation;
    }

    public static TileAnimation sheet(int columns, int rows, double frameSeconds) {
        TileAnimation animation = new TileAnimation(Type.SHEET_2D);
        animation.columns = columns;
        animation.rows = rows;
        animation.frameSeconds = frameSeconds;
        return animation;
    }
}
