package lua.luanti;

import lua.Name;
import lua.Plain;

/** The effects of light on a player's screen. */
@Plain
public class Lighting {
    public Shadows shadows;

    /** @since 5.7 */
    public double saturation;

    /** @since 5.7 */
    public Exposure exposure;

    /** @since 5.10 */
    public Bloom bloom;

    /** @since 5.9 */
    @Name("volumetric_light") public VolumetricLight volumetricLight;

    @Plain
    public static class Shadows {
        public double intensity;

        /** @since 5.10 */
        public ColorSpec tint;

        /** @since 5.16 */
        public Vector direction;
    }

    /** @since 5.7 */
    @Plain
    public static class Exposure {
        @Name("luminance_min") public double luminanceMin;
        @Name("luminance_max") public double luminanceMax;
        @Name("exposure_correction") public double exposureCorrection;
        @Name("speed_dark_bright") public double speedDarkBright;
        @Name("speed_bright_dark") public double speedBrightDark;
        @Name("center_weight_power") public double centerWeightPower;
    }

    /** @since 5.10 */
    @Plain
    public static class Bloom {
        public double intensity;
        @Name("strength_factor") public double strengthFactor;
        public double radius;
    }

    /** @since 5.9 */
    @Plain
    public static class VolumetricLight {
        public double strength;
    }
}
