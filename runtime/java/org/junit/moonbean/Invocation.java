package org.junit.moonbean;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.TestInfo;

/** All that a test and its set-up can ask for through their parameters. */
final class Invocation implements TestInfo, RepetitionInfo {
    private final Class<?> type;
    private final String[] tags;
    String title;

    /** From 1. */
    int number;

    /** Zero unless the test is a repeated one. */
    int repetitions;

    /** As the source gave them, with any {@link Named} still around them. */
    Object[] arguments = {};

    String argumentSetName;

    Invocation(Class<?> type, String title, String[] tags) {
        this.type = type;
        this.title = title;
        this.tags = tags;
    }

    Object argument(int index) {
        if (index < 0 || index >= arguments.length) {
            throw new IllegalArgumentException(
                    "No argument for the parameter at index " + index + ": the source gave " + arguments.length);
        }
        return arguments[index] instanceof Named<?> named ? named.getPayload() : arguments[index];
    }

    /** Of the first {@code used} arguments, the one at that index. Otherwise its placeholder stays. */
    String show(int index, int used) {
        if (index >= Math.min(used, arguments.length)) {
            return "{" + index + "}";
        }
        return Values.brief(arguments[index] instanceof Named<?> named ? named.getName() : arguments[index]);
    }

    /** The name of a test of JUnit 4's {@code Parameterized}. */
    String showRow(String method, String pattern) {
        return method + "[" + MessageFormat.format(pattern.replace("{index}", "" + (number - 1)), arguments) + "]";
    }

    String showAll(int used) {
        String text = "";
        for (int index = 0; index < Math.min(used, arguments.length); index++) {
            text += (index == 0 ? "" : ", ") + show(index, used);
        }
        return text;
    }

    String showSet(int used) {
        return argumentSetName == null ? showAll(used) : argumentSetName;
    }

    RepetitionInfo repetition() {
        if (repetitions == 0) {
            throw new IllegalStateException("RepetitionInfo is given only to a @RepeatedTest");
        }
        return this;
    }

    @Override
    public String getDisplayName() {
        return title;
    }

    @Override
    public Set<String> getTags() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(Arrays.asList(tags)));
    }

    @Override
    public Optional<Class<?>> getTestClass() {
        return Optional.of(type);
    }

    @Override
    public int getCurrentRepetition() {
        return number;
    }

    @Override
    public int getTotalRepetitions() {
        return repetitions;
    }
}
