package java.util.logging;

public abstract class Formatter {
    protected Formatter() {
    }

    public abstract String format(LogRecord record);

    public String getHead(Handler handler) {
        return "";
    }

    public String getTail(Handler handler) {
        return "";
    }

    public String formatMessage(LogRecord record) {
        String message = record.getMessage();
        Object[] parameters = record.getParameters();
        if (message == null || parameters == null || parameters.length == 0 || !hasPlaceholder(message)) {
            return message;
        }
        try {
            return record.interpolate(message, parameters);
        } catch (RuntimeException malformed) {
            return message;
        }
    }

    private static boolean hasPlaceholder(String message) {
        for (int at = message.indexOf('{'); at >= 0 && at + 1 < message.length(); at = message.indexOf('{', at + 1)) {
            if (message.charAt(at + 1) >= '0' && message.charAt(at + 1) <= '9') {
                return true;
            }
        }
        return false;
    }
}
