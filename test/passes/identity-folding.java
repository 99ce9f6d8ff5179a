class Test {
    private static class Marker {
        int weight;
    }

    static Object last;

    static int comparesBeforeEscape(Object other) {
        Marker marker = new Marker();
        if (other == marker) {
            return 0;
        }
        last = marker;
        return last == marker ? 1 : 2;
    }

    static int keepsLoopWithEscape(int rounds) {
        Marker marker = new Marker();
        int seen = 0;
        for (int i = 0; i < rounds; i++) {
            if (last == marker) {
                seen++;
            }
            last = marker;
        }
        return seen;
    }
}
