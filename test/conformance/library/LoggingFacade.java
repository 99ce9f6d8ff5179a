import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The expected output is that of slf4j-simple. */
public class LoggingFacade {
    public static void main(String[] args) {
        System.setProperty("org.slf4j.simpleLogger.logFile", "System.out");
        System.setProperty("org.slf4j.simpleLogger.log.game", "debug");
        Logger log = LoggerFactory.getLogger(LoggingFacade.class);
        log.debug("hidden {}", 1);
        log.info("{} hits {} for {}", "Orc", null, 3.5);
        log.warn("too few {} {} {}", 1, 2);
        log.warn("escaped \\{} and \\\\{} {}", new int[] {1, 2}, new Object[] {"a", new char[] {'b'}});
        log.error("too many", 1, 2);
        log.info("as it is: {}");
        Exception quiet = new RuntimeException("why");
        quiet.setStackTrace(new StackTraceElement[0]);
        log.error("failed {} {}", "twice", quiet);
        log.error("failed {}", quiet);
        Logger combat = LoggerFactory.getLogger("game.combat");
        combat.debug("{} {}", combat.isTraceEnabled(), combat == LoggerFactory.getLogger("game.combat"));
    }
}
