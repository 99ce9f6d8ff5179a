import java.time.Instant;
import java.util.logging.*;

/** Levels, handlers and formats of java.util.logging, and the System.Logger on top of it. */
public class Logging {
    public static void main(String[] args) {
        System.setErr(System.out);
        System.setProperty("java.util.logging.SimpleFormatter.format", "[%4$-7s] %3$s (%2$s) %5$s%n");
        Logger combat = Logger.getLogger("game.world.combat");
        Logger game = Logger.getLogger("game");
        System.out.println(combat.getParent().getName() + " " + game.getLevel() + " " + game.getParent().getLevel());
        combat.info("plain {0}");
        combat.fine("hidden");
        combat.log(Level.WARNING, "{0} hits for {1}", new Object[] {"Orc", 1200});
        combat.log(Level.SEVERE, "no placeholder, so it's kept", 1);
        combat.log(Level.INFO, "broken {0", 1);

        game.setLevel(Level.FINER);
        game.addHandler(new Handler() {
            public void publish(LogRecord record) {
                System.out.println(record.getLevel() + "|" + record.getSourceMethodName() + "|"
                        + new SimpleFormatter().formatMessage(record) + "|" + record.getThrown());
            }

            public void flush() {
            }

            public void close() {
                System.out.println("closed");
            }
        });
        combat.finest(() -> "never built " + 1 / 0);
        combat.entering("Combat", "strike", new Object[] {1, "two"});
        combat.throwing("Combat", "strike", new IllegalStateException("missed"));
        combat.config(() -> "only the game's handler takes this");
        game.setUseParentHandlers(false);
        combat.setFilter(record -> !record.getMessage().contains("secret"));
        combat.severe("secret");

        System.Logger system = System.getLogger("game.system");
        system.log(System.Logger.Level.DEBUG, "{0} of {1}", 3, 4);
        system.log(System.Logger.Level.ERROR, "failed", new RuntimeException("why"));
        system.log(System.Logger.Level.INFO, 42);
        System.out.println(system.getName() + " " + system.isLoggable(System.Logger.Level.ALL));
        System.out.println(Level.parse("800") + " " + Level.parse("850") + " " + Level.parse("FINE").intValue());

        System.clearProperty("java.util.logging.SimpleFormatter.format");
        LogRecord record = new LogRecord(Level.INFO, "the usual layout");
        record.setInstant(Instant.parse("2020-03-15T12:00:00Z"));
        record.setSourceClassName("Game");
        // The day and the hour depend on the host's zone.
        String text = new SimpleFormatter().format(record);
        System.out.print(text.replaceFirst("\\d+(, \\d+ )\\d+:\\d+(.* )[AP]", "d$1t$2"));
        LogManager.getLogManager().reset();
        game.severe("no handler is left");
    }
}
