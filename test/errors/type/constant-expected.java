class Test {
    void run() {
        int one = 1;
        switch (one) {
            case one -> run(); // error: constant-expected
        }
    }
}
