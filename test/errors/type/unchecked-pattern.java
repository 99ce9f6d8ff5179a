class Test {
    boolean isOrdered = new Object() instanceof Comparable<String>; // error: unchecked-pattern
}
