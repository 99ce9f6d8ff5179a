class Test {
    void run(int class) { // error: keyword-as-name
    }
}
