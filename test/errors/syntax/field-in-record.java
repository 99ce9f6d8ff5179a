record Point(int x) {
    int y; // error: field-in-record
}
