class Test {
    void run() {
        int count = 0;
        count++;
        Runnable task = () -> System.out.println(count); // error: not-effectively-final
    }
}
