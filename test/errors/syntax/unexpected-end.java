class Test {
    int count; // error: unexpected-end
