package lua.love.audio;

import lua.Name;

public enum AudioUnit {
    @Name("seconds") SECONDS,
    @Name("samples") SAMPLES
}
