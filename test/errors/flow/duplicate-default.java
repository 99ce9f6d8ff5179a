class Test {
    void run() {
        switch (1) {
            default -> run();
            default -> run(); // error: duplicate-default
        }
    }
}
