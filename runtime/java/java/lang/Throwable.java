package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Objects;
import moonbean.internal.Core;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Traces;

public class Throwable implements Serializable {
    private final String message;
    private Throwable cause;
    private boolean causeIsSet;
    private boolean ignoresSuppressed;
    private boolean ignoresTrace;

    /** A Lua sequence, or null while it is empty. */
    private Object suppressed;

    /** As the runtime recorded it. Most are never looked at, so it is resolved only on demand. */
    private Object stack;

    /** A Lua sequence of the elements given to {@code setStackTrace}, which replaces the recorded stack. */
    private Object assignedTrace;

    public Throwable() {
        this((String) null);
    }

    public Throwable(String message) {
        fillInStackTrace();
        this.message = message;
    }

    public Throwable(String message, Throwable cause) {
        this(message);
        this.cause = cause;
        causeIsSet = true;
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause);
    }

    protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
        if (writableStackTrace) {
            fillInStackTrace();
        }
        this.message = message;
        this.cause = cause;
        causeIsSet = true;
        ignoresSuppressed = !enableSuppression;
        ignoresTrace = !writableStackTrace;
    }

    public String getMessage() {
        return message;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    public Throwable getCause() {
        return cause;
    }

    public Throwable initCause(Throwable cause) {
        if (causeIsSet) {
            throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        causeIsSet = true;
        return this;
    }

    public final void addSuppressed(Throwable exception) {
        if (exception == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", exception);
        }
        if (exception == null) {
            throw new NullPointerException("Cannot suppress a null exception.");
        }
        if (ignoresSuppressed) {
            return;
        }
        if (suppressed == null) {
            suppressed = Raw.newTable();
        }
        Raw.set(suppressed, Raw.length(suppressed) + 1, exception);
    }

    public final Throwable[] getSuppressed() {
        Throwable[] exceptions = new Throwable[suppressed == null ? 0 : Raw.length(suppressed)];
        for (int index = 0; index < exceptions.length; index++) {
            exceptions[index] = Raw.get(suppressed, index + 1);
        }
        return exceptions;
    }

    public Throwable fillInStackTrace() {
        if (!ignoresTrace) {
            Object adopted = Traces.adopted;
            stack = adopted == null ? Core.captureStack() : adopted instanceof Throwable other ? other.stack : adopted;
            Traces.adopted = null;
            assignedTrace = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        Object elements = assignedTrace == null ? recordedElements() : assignedTrace;
        StackTraceElement[] trace = new StackTraceElement[Raw.length(elements)];
        for (int index = 0; index < trace.length; index++) {
            trace[index] = Raw.get(elements, index + 1);
        }
        return trace;
    }

    private Object recordedElements() {
        Object elements = Raw.newTable();
        Object frames = resolvedFrames();
        for (int at = 1; Raw.get(frames, at) != null; at += 4) {
            StackTraceElement element = new StackTraceElement(
                    Raw.get(frames, at), Raw.get(frames, at + 1), Raw.get(frames, at + 2), Raw.getInt(frames, at + 3));
            Raw.set(elements, Raw.length(elements) + 1, element);
        }
        return elements;
    }

    private Object resolvedFrames() {
        return stack == null ? Raw.newTable() : Core.resolveStack(stack);
    }

    public void setStackTrace(StackTraceElement[] trace) {
        Object elements = Raw.newTable();
        for (int index = 0; index < trace.length; index++) {
            Raw.set(elements, index + 1, Objects.requireNonNull(trace[index], "stackTrace[" + index + "]"));
        }
        if (!ignoresTrace) {
            assignedTrace = elements;
        }
    }

    public void printStackTrace() {
        printStackTrace(System.err);
    }

    public void printStackTrace(PrintStream stream) {
        stream.print(describe("", Raw.newTable(), Raw.newTable()));
    }

    public void printStackTrace(PrintWriter writer) {
        writer.print(describe("", Raw.newTable(), Raw.newTable()));
    }

    /** Every program carries this for its uncaught exceptions, so it does without arrays and builders. */
    private String describe(String indent, Object enclosingLines, Object seen) {
        if (Raw.get(seen, this) != null) {
            return "[CIRCULAR REFERENCE: " + toString() + "]\n";
        }
        Raw.set(seen, this, this);
        Object lines = frameLines();
        int own = Raw.length(lines);
        int enclosing = Raw.length(enclosingLines);
        while (own > 0 && Raw.<String>get(lines, own).equals(Raw.get(enclosingLines, enclosing))) {
            own = Plain.minus(own, 1);
            enclosing = Plain.minus(enclosing, 1);
        }
        String text = toString() + "\n";
        for (int index = 1; index <= own; index++) {
            text = Raw.join(text, indent + "\tat " + Raw.<String>get(lines, index) + "\n");
        }
        if (own < Raw.length(lines)) {
            text = Raw.join(text, indent + "\t... " + Plain.minus(Raw.length(lines), own) + " more\n");
        }
        for (int index = 1; suppressed != null && index <= Raw.length(suppressed); index++) {
            Throwable exception = Raw.get(suppressed, index);
            text = Raw.join(text, indent + "\tSuppressed: " + exception.describe(indent + "\t", lines, seen));
        }
        Throwable reason = getCause();
        return reason == null ? text : Raw.join(text, indent + "Caused by: " + reason.describe(indent, lines, seen));
    }

    private Object frameLines() {
        Object lines = Raw.newTable();
        if (assignedTrace != null) {
            for (int index = 1; index <= Raw.length(assignedTrace); index++) {
                Raw.set(lines, index, Raw.<StackTraceElement>get(assignedTrace, index).toString());
            }
            return lines;
        }
        Object frames = resolvedFrames();
        for (int at = 1; Raw.get(frames, at) != null; at = Plain.plus(at, 4)) {
            String line = Traces.describeFrame(Raw.get(frames, at), Raw.get(frames, Plain.plus(at, 1)),
                    Raw.get(frames, Plain.plus(at, 2)), Raw.getInt(frames, Plain.plus(at, 3)));
            Raw.set(lines, Plain.plus(Raw.length(lines), 1), line);
        }
        return lines;
    }

    @Override
    public String toString() {
        String name = Core.className(Core.classOf(this));
        String detail = getLocalizedMessage();
        return detail == null ? name : name + ": " + detail;
    }
}
