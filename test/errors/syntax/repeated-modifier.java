class Test {
    static final static int COUNT = 1; // error: repeated-modifier
}
