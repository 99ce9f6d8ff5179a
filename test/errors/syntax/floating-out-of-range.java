class Test {
    float big = 1e39f; // error: floating-out-of-range
    double tiny = 1e-400; // error: floating-out-of-range
}
