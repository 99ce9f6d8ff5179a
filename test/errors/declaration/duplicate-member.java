class Test {
    int count;
    int count; // error: duplicate-member
}
