class Test {
    record Pair<A, B>() {
        Pair<Pair<A, B>, Pair<A, B>> twice() {
            return null;
        }
    }

    Object doubled = new Pair<String, String>()
            .twice().twice().twice().twice().twice().twice().twice().twice().twice().twice().twice(); // error: type-too-large
}
