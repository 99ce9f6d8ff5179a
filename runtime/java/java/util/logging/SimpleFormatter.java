package java.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.ZoneId;

public class SimpleFormatter extends Formatter {
    private final String format = System.getProperty("java.util.logging.SimpleFormatter.format",
            "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n");
    public SimpleFormatter() {
    }

    public String format(LogRecord record) {
        String method = record.getSourceMethodName() == null ? "" : " " + record.getSourceMethodName();
        String source = record.getSourceClassName() == null ? record.getLoggerName() : record.getSourceClassName()
                + method;
        StringWriter trace = new StringWriter();
        if (record.getThrown() != null) {
            record.getThrown().printStackTrace(new PrintWriter(trace.append('\n')));
        }
        return String.format(format, record.getInstant().atZone(ZoneId.systemDefault()), source,
                record.getLoggerName(), record.getLevel().getLocalizedName(), formatMessage(record), trace.toString());
    }
}
