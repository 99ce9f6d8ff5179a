package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.ChronoField;
import moonbean.internal.Bytes;
import moonbean.internal.format.DateNames;

/**
 * An offset from UTC, by a pattern such as "+HH:MM:ss". A part in lower case is left out when it is zero. The prefix
 * is "GMT" for a localized offset.
 */
record OffsetElement(String prefix, String pattern, String zeroText) implements Element {
    private String separator() {
        return pattern.contains(":") ? ":" : "";
    }

    public boolean print(Printing printing) {
        if (printing.leavesOut(ChronoField.OFFSET_SECONDS)) {
            return false;
        }
        int total = (int) printing.value.getLong(ChronoField.OFFSET_SECONDS);
        int hours = Math.abs(total) / 3_600;
        int minutes = Math.abs(total) / 60 % 60;
        int seconds = Bytes.lower(pattern).contains("ss") ? Math.abs(total) % 60 : 0;
        boolean hasSeconds = pattern.contains("SS") || seconds > 0;
        boolean hasMinutes = pattern.contains("MM") || pattern.contains("mm") && (minutes > 0 || hasSeconds);
        printing.text.append(prefix);
        if (hours == 0 && (!hasMinutes || minutes == 0) && seconds == 0) {
            printing.text.append(zeroText);
            return true;
        }
        printing.text.append(total < 0 ? "-" : "+").append(DateNames.padded(hours, pattern.contains("HH") ? 2 : 1));
        printing.text.append(hasMinutes ? separator() + DateNames.padded(minutes, 2) : "");
        printing.text.append(hasSeconds ? separator() + DateNames.padded(seconds, 2) : "");
        return true;
    }

    public int parse(Parsed parsed, String text, int at) {
        if (!parsed.matches(text, at, prefix)) {
            return ~at;
        }
        int sign = at + prefix.length();
        if (!zeroText.isEmpty() && parsed.matches(text, sign, zeroText)) {
            return parsed.record(ChronoField.OFFSET_SECONDS, 0) ? sign + zeroText.length() : ~at;
        }
        boolean isNegative = text.startsWith("-", sign);
        int digits = NumberElement.countDigits(text, sign + 1, 2);
        if (!isNegative && !text.startsWith("+", sign)) {
            return zeroText.isEmpty() && parsed.record(ChronoField.OFFSET_SECONDS, 0) ? sign : ~at;
        }
        if (digits < (pattern.contains("HH") ? 2 : 1)) {
            return ~at;
        }
        int end = sign + 1 + digits;
        int hours = Integer.parseInt(text.substring(sign + 1, end));
        int total = hours * 3_600;
        String wanted = parsed.isLenient ? "mmss" : pattern;
        for (int unit = 60; unit > 0; unit /= 60) {
            String part = unit == 60 ? "MM" : "SS";
            int start = end + separator().length();
            boolean isThere = Bytes.upper(wanted).contains(part) && text.startsWith(separator(), end)
                    && NumberElement.countDigits(text, start, 2) == 2 && text.charAt(start) < '6';
            if (!isThere && wanted.contains(part)) {
                return ~at;
            }
            if (!isThere) {
                break;
            }
            end = start + 2;
            total += unit * Integer.parseInt(text.substring(start, end));
        }
        if (hours > 23 && prefix.isEmpty()) {
            if (hours > 59) {
                return ~at;
            }
            throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
        }
        return parsed.record(ChronoField.OFFSET_SECONDS, isNegative ? -total : total) ? end : ~at;
    }
}
