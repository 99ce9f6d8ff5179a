class Test {
    void run(int count) {
        switch (count) {
            case 1 when count > 0 -> run(0); // error: misplaced-guard
        }
    }
}
