class Test {
    void run(int count) {
        try { // error: lone-try
            run(0);
        }
    }
}
