class Test {
    void run() throws String {} // error: not-throwable
}
