class Test {
    void run(String this) {} // error: bad-receiver
}
