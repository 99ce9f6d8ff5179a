class Test {
    void run() {
        switch (1) {
            case 1 -> run();
            case 1 -> run(); // error: duplicate-case
        }
    }
}
