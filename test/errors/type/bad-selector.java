class Test {
    void run() {
        switch (1L) {} // error: bad-selector
    }
}
