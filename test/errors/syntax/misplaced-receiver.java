class Test {
    void run(int count, Test this) {} // error: misplaced-receiver
}
