class Test implements Runnable {
    public void run() throws Exception {} // error: override-throws
}
