class Test {
    int hex = 0x; // error: malformed-number
    int binary = 0b12; // error: malformed-number
    int grouped = 1_000_; // error: malformed-number
    double power = 1e; // error: malformed-number
}
