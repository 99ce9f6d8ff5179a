class Test {
    void run() {
        switch ("text") {
            case "a", null -> run(); // error: case-label-combination
            default -> run();
        }
    }
}
