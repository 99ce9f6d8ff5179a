import java.util.List;
import java.util.function.Function;
import lib.Needs;

/** The output is the JVM's when the classes in `withheld` are deleted after compiling. */
public class Needed {
    public static void main(String[] args) {
        List<Function<Boolean, Object>> uses = List.of(Needs::statement, Needs::condition, Needs::branch,
                Needs::lambda, Needs::choice, Needs::loop, Needs::shadowingImports, Needs::shadowedClass,
                Needs::subclass, Needs::constructor);
        for (var use : uses) {
            System.out.print(use.apply(false) + ", ");
            try {
                System.out.println(use.apply(true));
            } catch (NoClassDefFoundError e) {
                System.out.println(e);
            }
        }
    }
}
