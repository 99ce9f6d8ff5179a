class Test<T> {
    Object type = T.class; // error: type-variable-class
}
