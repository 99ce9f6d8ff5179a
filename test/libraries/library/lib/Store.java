package lib;

import extra.Plugin;
import java.io.File;

public interface Store {
    int size();

    String save(File to);

    String save(Plugin to);

    default String saveNowhere() {
        return save((File) null) + " " + save((Plugin) null);
    }
}
