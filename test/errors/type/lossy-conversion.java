class Test {
    int count = 1.5; // error: lossy-conversion
}
