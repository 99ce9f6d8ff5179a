class Test {
    void run() {
        int size = switch (1) { // error: switch-without-result
            default -> throw new Error();
        };
    }
}
