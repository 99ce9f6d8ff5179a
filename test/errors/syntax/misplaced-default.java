class Test {
    void run(int count) {
        switch (count) {
            case 1, default -> run(0); // error: misplaced-default
        }
    }
}
