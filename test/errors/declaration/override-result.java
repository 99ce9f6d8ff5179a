class Test {
    public long hashCode() { // error: override-result
        return 0;
    }
}
