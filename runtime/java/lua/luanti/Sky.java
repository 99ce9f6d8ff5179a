package lua.luanti;

import lua.Name;
import lua.Plain;

/** What a player sees above. A field that is never set is left as it is. */
@Plain
public class Sky {
    public enum Type {
        @Name("regular") REGULAR,
        @Name("skybox") SKYBOX,
        @Name("plain") PLAIN
    }

    public Type type;
    @Name("base_color") public ColorSpec baseColor;
    public String[] textures;
    public boolean clouds;
    @Name("sky_color") public Colors skyColor;

    /** @since 5.8 */
    public Fog fog;

    /** @since 5.7 */
    @Name("body_orbit_tilt") public double bodyOrbitTilt;

    /** @since 5.16 */
    @Name("auto_dim_skybox") public boolean autoDimSkybox;

    @Plain
    public static class Colors {
        public enum FogTint {
            @Name("default") DEFAULT,
            @Name("custom") CUSTOM
        }

        @Name("day_sky") public ColorSpec daySky;
        @Name("day_horizon") public ColorSpec dayHorizon;
        @Name("dawn_sky") public ColorSpec dawnSky;
        @Name("dawn_horizon") public ColorSpec dawnHorizon;
        @Name("night_sky") public ColorSpec nightSky;
        @Name("night_horizon") public ColorSpec nightHorizon;
        public ColorSpec indoors;
        @Name("fog_sun_tint") public ColorSpec fogSunTint;
        @Name("fog_moon_tint") public ColorSpec fogMoonTint;
        @Name("fog_tint_type") public FogTint fogTintType;
    }

    /** @since 5.8 */
    @Plain
    public static class Fog {
        @Name("fog_distance") public int distance;
        @Name("fog_start") public double start;

        /** @since 5.9 */
        @Name("fog_color") public ColorSpec color;
    }

    @Plain
    public static class Moon {
        public boolean visible;
        public String texture;
        public String tonemap;
        public double scale;
    }

    @Plain
    public static class Sun extends Moon {
        public String sunrise;
        @Name("sunrise_visible") public boolean sunriseVisible;
    }

    @Plain
    public static class Stars {
        public boolean visible;
        public int count;
        @Name("star_color") public ColorSpec color;
        public double scale;
        @Name("day_opacity") public double dayOpacity;

        /** @since 5.15 */
        @Name("star_seed") public long seed;
    }

    @Plain
    public static class Clouds {
        public double density;
        public double height;
        public double thickness;
        public ColorSpec color;
        public ColorSpec ambient;

        /** @since 5.10 */
        public ColorSpec shadow;

        public Wind speed;
    }

    @Plain
    public static class Wind {
        public double x;
        public double z;

        /** {@link Player#getClouds} reports {@code z} here instead. */
        public double y;

        public Wind(double x, double z) {
            this.x = x;
            this.z = z;
        }
    }
}
