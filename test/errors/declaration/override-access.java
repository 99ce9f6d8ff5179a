class Test implements Runnable {
    void run() {} // error: override-access
}
