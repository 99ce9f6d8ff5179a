record Test(int size) {
    int size() { // error: bad-accessor
        return size;
    }
}
