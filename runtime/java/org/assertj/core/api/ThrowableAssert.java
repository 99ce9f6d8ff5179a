package org.assertj.core.api;

import java.util.Objects;

public class ThrowableAssert extends AbstractObjectAssert<ThrowableAssert, Throwable> {
    private static final String CULPRIT = "\nThrowable that failed the check:\n\n%s";

    @FunctionalInterface
    public interface ThrowingCallable {
        void call() throws Throwable;
    }

    public ThrowableAssert(Throwable actual) {
        super(actual);
    }

    final ThrowableAssert wasThrown() {
        return expect(actual != null, "\nExpecting code to raise a throwable.");
    }

    public void doesNotThrowAnyException() {
        if (actual != null) {
            expect(false, "\nExpecting code not to raise a throwable but caught\n  <%s>",
                    Representation.traceOf(actual));
        }
    }

    private ThrowableAssert expectMessage(Throwable thrown, String expected, String template) {
        return Objects.equals(thrown.getMessage(), expected) ? this
                : expectEqual(false, thrown.getMessage(), expected, template + CULPRIT, expected, thrown.getMessage(),
                verbatim(Representation.traceOf(actual)));
    }

    public ThrowableAssert hasMessage(String expected) {
        return expectMessage(subject(), expected, "\nExpecting message to be:\n  <%s>\nbut was:\n  <%s>\n");
    }

    public ThrowableAssert hasMessage(String format, Object... arguments) {
        return hasMessage(String.format(format, arguments));
    }

    private StringAssert message() {
        return derived(new StringAssert(subject().getMessage()));
    }

    public ThrowableAssert hasMessageContaining(String part) {
        message().contains(part);
        return this;
    }

    public ThrowableAssert hasMessageContainingAll(CharSequence... parts) {
        message().contains(parts);
        return this;
    }

    public ThrowableAssert hasMessageStartingWith(String part) {
        message().startsWith(part);
        return this;
    }

    public ThrowableAssert hasMessageEndingWith(String part) {
        message().endsWith(part);
        return this;
    }

    public ThrowableAssert hasMessageContaining(String format, Object... arguments) {
        return hasMessageContaining(String.format(format, arguments));
    }

    public ThrowableAssert hasMessageNotContaining(String part) {
        String message = subject().getMessage();
        return expectEqual(message == null || !message.contains(part), message, part,
                "\nExpecting:\n <%s>\nnot to contain:\n <%s>\n", message, part);
    }

    public ThrowableAssert hasMessageMatching(String regex) {
        String message = subject().getMessage();
        return message != null && message.matches(regex) ? this
                : expect(false, "\nExpecting message:\n  <%s>\nto match regex:\n  <%s>\nbut did not.\n" + CULPRIT,
                message, regex, verbatim(Representation.traceOf(actual)));
    }

    public ThrowableAssert hasNoCause() {
        return expect(subject().getCause() == null, "\nExpecting exception without cause, but cause was:<%s>",
                actual.getCause());
    }

    public ThrowableAssert hasCause(Throwable expected) {
        Throwable cause = subject().getCause();
        if (expected == null || cause == null || cause.getClass() != expected.getClass()) {
            return expected == null ? hasNoCause() : hasCauseExactlyInstanceOf(expected.getClass());
        }
        return expect(Objects.equals(cause.getMessage(), expected.getMessage()),
                "\nExpecting a cause with message:\n  <%s>\nbut message was:\n  <%s>.", expected.getMessage(),
                cause.getMessage());
    }

    private Throwable root() {
        Throwable root = subject().getCause();
        while (root != null && root.getCause() != null) {
            root = root.getCause();
        }
        return root;
    }

    private ThrowableAssert expectCause(String role, Throwable cause, Class<?> type, boolean isExact) {
        String but = cause == null ? "but current throwable has no cause." : "but was an instance of:\n <%s>";
        return expect(type.isInstance(cause) && (!isExact || cause.getClass() == type), "\nExpecting a throwable with "
                + role + " being " + (isExact ? "exactly " : "") + "an instance of:\n <%s>\n" + but, type, cause);
    }

    public ThrowableAssert hasCauseInstanceOf(Class<? extends Throwable> type) {
        return expectCause("cause", subject().getCause(), type, false);
    }

    public ThrowableAssert hasCauseExactlyInstanceOf(Class<? extends Throwable> type) {
        return expectCause("cause", subject().getCause(), type, true);
    }

    public ThrowableAssert hasRootCauseInstanceOf(Class<? extends Throwable> type) {
        return expectCause("root cause", root(), type, false);
    }

    public ThrowableAssert hasRootCauseExactlyInstanceOf(Class<? extends Throwable> type) {
        return expectCause("root cause", root(), type, true);
    }

    public ThrowableAssert hasRootCauseMessage(String expected) {
        return root() == null ? hasRootCauseInstanceOf(Throwable.class)
                : expectMessage(root(), expected,
                "\nExpecting a root cause with message:\n  <%s>\nbut message was:\n  <%s>.");
    }

    public ThrowableAssert cause() {
        return hasCauseInstanceOf(Throwable.class).derived(new ThrowableAssert(actual.getCause()));
    }

    public ThrowableAssert rootCause() {
        return hasRootCauseInstanceOf(Throwable.class).derived(new ThrowableAssert(root()));
    }
}
