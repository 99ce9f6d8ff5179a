package lua.luanti;

import lua.Name;
import lua.Plain;

/** What the server reports of itself and of its clients. */
public class ServerInfo {
    protected ServerInfo() {
    }

    @Plain
    public static class Game {
        public String id;
        public String title;
        public String author;
        public String path;
    }

    @Plain
    public static class Version {
        public String project;
        @Name("string") public String number;
        public String hash;

        /** @since 5.8 */
        @Name("proto_min") public int protoMin;

        /** @since 5.8 */
        @Name("proto_max") public int protoMax;

        @Name("is_dev") public boolean isDev;
    }

    @Plain
    public static class Connection {
        public String address;
        @Name("lang_code") public String langCode;
        @Name("ip_version") public int ipVersion;
        @Name("protocol_version") public int protocolVersion;
        @Name("formspec_version") public int formspecVersion;
        @Name("connection_uptime") public double connectionUptime;
        @Name("min_rtt") public Double minRtt;
        @Name("max_rtt") public Double maxRtt;
        @Name("avg_rtt") public Double avgRtt;
        @Name("min_jitter") public Double minJitter;
        @Name("max_jitter") public Double maxJitter;
        @Name("avg_jitter") public Double avgJitter;

        /** @since 5.11 */
        @Name("version_string") public String versionString;
    }

    /** @since 5.7 */
    @Plain
    public static class Window {
        public Point size;
        @Name("max_formspec_size") public Point maxFormspecSize;
        @Name("real_gui_scaling") public double realGuiScaling;
        @Name("real_hud_scaling") public double realHudScaling;

        /** @since 5.9 */
        @Name("touch_controls") public boolean touchControls;
    }
}
