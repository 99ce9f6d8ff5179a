class Test {
    void run() {
        int size = switch (1) {
            case 1 -> 1;
            default -> {
                run();
            } // error: missing-yield
        };
    }
}
