class Test {
    int score;
    static int best = score; // error: static-context
}
