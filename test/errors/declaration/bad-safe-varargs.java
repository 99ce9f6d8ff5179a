class Test {
    @SafeVarargs void run() {} // error: bad-safe-varargs
}
