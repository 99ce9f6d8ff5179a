class Test {
    boolean isText = new Object() instanceof String(int size); // error: record-expected
}
