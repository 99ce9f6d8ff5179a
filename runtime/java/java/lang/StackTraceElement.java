package java.lang;

import java.io.Serializable;
import java.util.Objects;
import moonbean.internal.Traces;

public final class StackTraceElement implements Serializable {
    private static final int NATIVE_LINE = -2;

    private final String classLoaderName;
    private final String moduleName;
    private final String moduleVersion;
    private final String className;
    private final String methodName;
    private final String fileName;
    private final int lineNumber;

    public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
        this(null, null, null, className, methodName, fileName, lineNumber);
    }

    public StackTraceElement(String classLoaderName, String moduleName, String moduleVersion, String className,
            String methodName, String fileName, int lineNumber) {
        this.classLoaderName = classLoaderName;
        this.moduleName = moduleName;
        this.moduleVersion = moduleVersion;
        this.className = Objects.requireNonNull(className, "Declaring class is null");
        this.methodName = Objects.requireNonNull(methodName, "Method name is null");
        this.fileName = fileName;
        this.lineNumber = lineNumber;
    }

    public String getClassLoaderName() {
        return classLoaderName;
    }

    public String getModuleName() {
        return moduleName;
    }

    public String getModuleVersion() {
        return moduleVersion;
    }

    public String getClassName() {
        return className;
    }

    public String getMethodName() {
        return methodName;
    }

    public String getFileName() {
        return fileName;
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public boolean isNativeMethod() {
        return lineNumber == NATIVE_LINE;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StackTraceElement element
                && lineNumber == element.lineNumber
                && className.equals(element.className)
                && methodName.equals(element.methodName)
                && Objects.equals(fileName, element.fileName)
                && Objects.equals(classLoaderName, element.classLoaderName)
                && Objects.equals(moduleName, element.moduleName)
                && Objects.equals(moduleVersion, element.moduleVersion);
    }

    @Override
    public int hashCode() {
        int hash = 31 * className.hashCode() + methodName.hashCode();
        hash = 31 * hash + Objects.hashCode(classLoaderName);
        hash = 31 * hash + Objects.hashCode(moduleName);
        hash = 31 * hash + Objects.hashCode(moduleVersion);
        return 31 * (31 * hash + Objects.hashCode(fileName)) + lineNumber;
    }

    @Override
    public String toString() {
        String origin = isPresent(classLoaderName) ? classLoaderName + "/" : "";
        if (isPresent(moduleName)) {
            origin += isPresent(moduleVersion) ? moduleName + "@" + moduleVersion : moduleName;
        }
        String owner = origin.isEmpty() ? className : origin + "/" + className;
        return Traces.describeFrame(owner, methodName, isNativeMethod() ? "Native Method" : fileName, lineNumber);
    }

    private static boolean isPresent(String name) {
        return name != null && !name.isEmpty();
    }
}
