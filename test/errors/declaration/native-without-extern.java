class Test {
    native void run(); // error: native-without-extern
}
