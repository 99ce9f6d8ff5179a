import java.util.*;
import java.util.function.*;

/** Lambdas whose interface inherits its method along several paths, and overloads on function types. */
public class FunctionTypes {
    interface Marker {}

    interface Opens {
        void open();
    }

    interface Stuck extends Opens {
        default void open() {
            System.out.println("stuck");
        }
    }

    interface Knocks {
        void knock();
    }

    interface Legacy {
        @SuppressWarnings("rawtypes")
        List names();
    }

    interface Modern {
        List<String> names();
    }

    interface Roster extends Legacy, Modern {}

    interface Describes {
        <V> Object describe(V value);
    }

    interface Names {
        <W> String name(W value);
    }

    static String use(Describes describes) {
        return "described " + describes.describe(1);
    }

    static String use(Names names) {
        return "named " + names.name(2);
    }

    static String text(Object value) {
        return "#" + value;
    }

    public static void main(String[] args) {
        var door = (Opens & Stuck & Knocks) () -> System.out.println("knock");
        door.open();
        door.knock();

        Object sink = (Consumer<? extends Number> & Marker) (Long amount) -> {};
        System.out.println(sink instanceof Marker);

        Roster roster = () -> List.of("Kim");
        String first = roster.names().get(0);
        System.out.println(first + " " + ((Legacy) roster).names().size());

        System.out.println(use(FunctionTypes::text));
    }
}
