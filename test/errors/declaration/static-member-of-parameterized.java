class Test<T> {
    static class Nested {}

    Test<String>.Nested nested; // error: static-member-of-parameterized
}
