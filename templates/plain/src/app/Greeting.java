package app;

public class Greeting {
    public static String of(String... names) {
        return "Hello, " + (names.length == 0 ? "world" : String.join(" and ", names)) + "!";
    }
}
