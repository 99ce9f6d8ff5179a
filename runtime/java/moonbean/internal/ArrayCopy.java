package moonbean.internal;

/** The checks of {@code System.arraycopy}. */
public final class ArrayCopy {
    private ArrayCopy() {
    }

    public static void copy(Object source, int from, Object target, int to, int count) {
        if (source == null || target == null) {
            throw new NullPointerException();
        }
        Object sourceClass = Core.classOf(source);
        Object targetClass = Core.classOf(target);
        boolean fits = sourceClass == targetClass && Core.componentOf(sourceClass) != null;
        if (!fits) {
            checkKinds(sourceClass, targetClass);
            fits = Core.isAssignable(Core.componentOf(sourceClass), Core.componentOf(targetClass));
        }
        Object[] sources = Raw.as(source);
        Object[] targets = Raw.as(target);
        if (from < 0 || to < 0 || count < 0
                || count > Plain.minus(sources.length, from) || count > Plain.minus(targets.length, to)) {
            throw new ArrayIndexOutOfBoundsException("arraycopy: " + describeBounds(sources, from, targets, to, count));
        }
        if (fits) {
            Core.moveElements(source, from, target, to, count);
        } else {
            copyEach(sources, from, targets, to, count);
        }
    }

    private static void checkKinds(Object sourceClass, Object targetClass) {
        String sourceKind = kind(sourceClass, "source");
        String targetKind = kind(targetClass, "destination");
        if (!sourceKind.equals(targetKind)) {
            throw mismatch(sourceKind, targetKind);
        }
    }

    /** The primitive type of an array's elements, or "object array". */
    private static String kind(Object arrayClass, String role) {
        Object component = Core.componentOf(arrayClass);
        String name = Core.className(arrayClass);
        if (component == null) {
            throw new ArrayStoreException("arraycopy: " + role + " type " + name + " is not an array");
        }
        return Raw.length(name) == 2 ? Core.className(component) : "object array";
    }

    private static ArrayStoreException mismatch(String source, String target) {
        return new ArrayStoreException("arraycopy: type mismatch: can not copy " + source + "[] into " + target + "[]");
    }

    private static String describeBounds(Object[] source, int from, Object[] target, int to, int count) {
        String bounds = " out of bounds for " + kind(Core.classOf(source), "source") + "[";
        if (from < 0) {
            return "source index " + from + bounds + source.length + "]";
        } else if (to < 0) {
            return "destination index " + to + bounds + target.length + "]";
        } else if (count < 0) {
            return "length " + count + " is negative";
        } else if (count > source.length - from) {
            return "last source index " + sum(from, count) + bounds + source.length + "]";
        }
        return "last destination index " + sum(to, count) + bounds + target.length + "]";
    }

    /** The sum may exceed an int, and a long would bring its arithmetic into every program that copies an array. */
    private static String sum(int left, int right) {
        int tens = left / 10 + right / 10 + (left % 10 + right % 10) / 10;
        return (tens == 0 ? "" : Integer.toString(tens)) + (left % 10 + right % 10) % 10;
    }

    /** Arrays of different classes cannot overlap. */
    private static void copyEach(Object[] source, int from, Object[] target, int to, int count) {
        Object sourceType = Core.componentOf(Core.classOf(source));
        Object targetType = Core.componentOf(Core.classOf(target));
        for (int index = 0; index < count; index++) {
            Object element = source[from + index];
            if (element != null && !Core.isInstance(element, targetType)) {
                if (!Core.isAssignable(targetType, sourceType)) {
                    throw mismatch(Core.className(sourceType), Core.className(targetType));
                }
                throw new ArrayStoreException("arraycopy: element type mismatch: can not cast one of the elements of "
                        + Core.className(sourceType) + "[] to the type of the destination array, "
                        + Core.className(targetType));
            }
            Raw.set(target, to + index, Raw.get(source, from + index));
        }
    }
}
