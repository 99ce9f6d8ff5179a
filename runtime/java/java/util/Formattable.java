package java.util;

import moonbean.internal.format.NeedsFormatter;

public interface Formattable extends NeedsFormatter {
    void formatTo(Formatter formatter, int flags, int width, int precision);
}
