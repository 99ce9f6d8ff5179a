class Test {
    void run(int count) {
        @interface Marker {} // error: local-annotation-interface
    }
}
