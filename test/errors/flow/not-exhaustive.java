class Test {
    void run() {
        int size = switch (1) { // error: not-exhaustive
            case 1 -> 1;
        };
    }
}
