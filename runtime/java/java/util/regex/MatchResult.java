package java.util.regex;

import java.util.Map;

public interface MatchResult {
    int start();

    int start(int group);

    default int start(String name) {
        return start(Snapshot.groupNumber(namedGroups(), name));
    }

    int end();

    int end(int group);

    default int end(String name) {
        return end(Snapshot.groupNumber(namedGroups(), name));
    }

    String group();

    String group(int group);

    default String group(String name) {
        return group(Snapshot.groupNumber(namedGroups(), name));
    }

    int groupCount();

    default Map<String, Integer> namedGroups() {
        throw new UnsupportedOperationException("namedGroups()");
    }

    default boolean hasMatch() {
        throw new UnsupportedOperationException("hasMatch()");
    }
}
