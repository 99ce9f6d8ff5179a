class Test<T> {
    class Inner<U> {}

    Test.Inner<String> inner; // error: partly-raw-type
}
