class Test {
    static void run() {}

    Runnable task = this::run; // error: bound-static-reference
}
