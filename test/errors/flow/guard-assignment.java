class Example {
    int tries;

    boolean accepts(Object value) {
        return switch (value) {
            case String text when tries++ < 3 -> true; // error: guard-assignment
            default -> false;
        };
    }
}
