enum Test {
    FIRST {
        void run() {}
    },
    SECOND; // error: abstract-enum-constant

    abstract void run();
}
