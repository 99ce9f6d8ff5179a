import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.Map;

class Example {
    @Target(ElementType.TYPE_USE)
    @interface Checked {
    }

    @Checked Map.Entry<String, String> wrong; // error: annotated-qualifier
    Map.@Checked Entry<String, String> right;
}
