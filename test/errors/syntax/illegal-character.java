class Test {
    int count = 1 # 2; // error: illegal-character
    int price = 3 × 4; // error: illegal-character
}
