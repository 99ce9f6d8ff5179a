class Test {
    void run() {
        switch (1) {
            case 1 -> run();
            case 2: run(); // error: mixed-case-kinds
        }
    }
}
