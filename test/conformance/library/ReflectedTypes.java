import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

/** Supertypes, generic types and annotations through reflection. */
public class ReflectedTypes {
    enum Level {
        LOW,
        @Tag("top")
        HIGH {
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Tags.class)
    @interface Tag {
        String value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Tags {
        Tag[] value();
    }

    @Inherited
    @Retention(RetentionPolicy.RUNTIME)
    @interface Stats {
        byte small() default -1;

        char mark();

        long large();

        float[] weights();

        Level level();

        Class<?> kind();

        Tag tag();
    }

    @interface Dropped {
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE_USE})
    @interface Getter {
    }

    static final int SIZE = 4;

    @Dropped
    @Stats(mark = '\'', large = SIZE * 2, weights = {1, Float.NaN}, level = Level.HIGH, kind = int[].class,
            tag = @Tag("é\"\n"))
    abstract static class Base<K extends Comparable<K> & Cloneable, V> implements Iterable<V> {
        @Tag("a")
        @Tag("b")
        Map<K, ? extends List<? super V>> index;
        @Getter
        V[][] grid;
        List<?>[] lists;
        Base<K, String>.Page page;
        Map.Entry<String, int[]> entry;

        class Page {
        }

        @SuppressWarnings("unchecked")
        <T extends V, E extends Exception> T pick(int skip, @Tag("from") List<T> from, T... more) throws E {
            return null;
        }
    }

    @Tag("a")
    abstract static class Derived extends Base<Date, List<String>> implements Runnable {
    }

    static class Date implements Comparable<Date>, Cloneable {
        @Override
        public int compareTo(Date other) {
            return 0;
        }
    }

    sealed interface Shape permits Circle {
    }

    record Circle(@Tag("r") @Getter double radius) implements Shape {
    }

    abstract static class Token<T> {
        Type type() {
            return ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];
        }
    }

    static void print(Object... parts) {
        System.out.println(Arrays.deepToString(parts));
    }

    static void headers() {
        Class<?>[] types = {Derived.class, Base.Page.class, Shape.class, Circle.class, Level.class, Tag.class,
                int.class,
            Date[].class, Object.class, List.class};
        for (Class<?> type : types) {
            print(type, type.getModifiers(), Modifier.toString(type.getModifiers()), type.getGenericSuperclass(),
                    type.getGenericInterfaces(), type.getDeclaringClass(), type.isAnnotation());
        }
        print(Shape.class.getPermittedSubclasses(), Circle.class.isSealed(), Base.class.getDeclaredClasses());
        print(Level.HIGH.getClass().getSuperclass(), new ArrayList<>().getClass().getSuperclass());
    }

    static void generics() throws Exception {
        for (String name : List.of("index", "grid", "lists", "page", "entry")) {
            Field field = Base.class.getDeclaredField(name);
            print(field.toGenericString(), field.getType());
        }
        TypeVariable<?> key = Base.class.getTypeParameters()[0];
        ParameterizedType index = (ParameterizedType) Base.class.getDeclaredField("index").getGenericType();
        WildcardType wildcard = (WildcardType) index.getActualTypeArguments()[1];
        print(key.getBounds(), key.getGenericDeclaration(), key.equals(index.getActualTypeArguments()[0]),
                wildcard.getUpperBounds(), wildcard.getLowerBounds(), index.getOwnerType());
        Method pick = Base.class.getDeclaredMethod("pick", int.class, List.class, Object[].class);
        TypeVariable<?> result = (TypeVariable<?>) pick.getGenericReturnType();
        print(pick.toGenericString(), result.getBounds(), result.getGenericDeclaration().equals(pick));
        Type strings = new Token<List<String>>() {}.type();
        Type inherited = ((ParameterizedType) Derived.class.getGenericSuperclass()).getActualTypeArguments()[1];
        print(strings, strings.equals(inherited), strings.hashCode() == inherited.hashCode());
    }

    static void annotations() throws Exception {
        Stats stats = Derived.class.getAnnotation(Stats.class);
        stats.weights()[0] = 9;
        print(stats.small(), stats.mark(), stats.large(), stats.weights(), stats.level(), stats.kind(),
                stats.annotationType());
        print(Derived.class.getAnnotations(), Derived.class.isAnnotationPresent(Tag.class));
        print(Derived.class.getDeclaredAnnotations(), Base.class.isAnnotationPresent(Dropped.class));
        Field index = Base.class.getDeclaredField("index");
        Tag first = index.getAnnotationsByType(Tag.class)[0];
        print(index.getAnnotations(), index.getAnnotation(Tag.class), first.hashCode(),
                first.equals(Derived.class.getAnnotation(Tag.class)), first.equals(stats.tag()));
        print(Base.class.getDeclaredField("grid").getAnnotations(), Level.class.getField("HIGH").getAnnotations());
        print(Base.class.getDeclaredMethod("pick", int.class, List.class, Object[].class).getParameterAnnotations(), 0);
        RecordComponent radius = Circle.class.getRecordComponents()[0];
        print(radius.getAnnotations(), radius.getAccessor().getAnnotations(),
                Circle.class.getDeclaredConstructor(double.class).getParameters()[0].getAnnotations());
        Method small = Stats.class.getMethod("small");
        print(small.getDefaultValue(), small.invoke(stats), Tag.class.getAnnotation(Retention.class));
    }

    public static void main(String[] args) throws Exception {
        headers();
        generics();
        annotations();
    }
}
