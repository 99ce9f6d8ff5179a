package org.junit.runner;

/** Names a test, or a class of tests, to a rule. */
public class Description {
    private final Class<?> type;
    /** Null for a class. */
    private final String method;

    private Description(Class<?> type, String method) {
        this.type = type;
        this.method = method;
    }

    public static Description createTestDescription(Class<?> type, String method) {
        return new Description(type, method);
    }

    public static Description createSuiteDescription(Class<?> type) {
        return new Description(type, null);
    }

    public Class<?> getTestClass() {
        return type;
    }

    public String getClassName() {
        return type.getName();
    }

    public String getMethodName() {
        return method;
    }

    public String getDisplayName() {
        return method == null ? getClassName() : method + "(" + getClassName() + ")";
    }

    public boolean isTest() {
        return method != null;
    }

    public boolean isSuite() {
        return method == null;
    }

    public String toString() {
        return getDisplayName();
    }
}
