class Test {
    void run() {
        java.util.List<String> names = null;
        names.of(); // error: static-interface-call
    }
}
