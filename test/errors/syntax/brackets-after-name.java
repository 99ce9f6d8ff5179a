class Test {
    void run(int... counts[]) {} // error: brackets-after-name

    record Row(int cells[]) {} // error: brackets-after-name
}
