class Test {
    void run() {
        var task = () -> {}; // error: function-without-target
    }
}
