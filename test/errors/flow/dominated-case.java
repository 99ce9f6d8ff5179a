class Test {
    void run() {
        switch (new Object()) {
            case Number number -> run();
            case Integer integer -> run(); // error: dominated-case
            default -> run();
        }
    }
}
