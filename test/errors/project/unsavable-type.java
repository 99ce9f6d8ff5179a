import java.util.List;
import lua.data.Json;

class Test {
    record Button(String label, Runnable action) {}

    record Menu(List<Button> buttons) {}

    static String save(Menu menu) {
        return Json.write(menu); // error: unsavable-type
    }
}
