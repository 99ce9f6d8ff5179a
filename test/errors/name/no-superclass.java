interface Test {
    default String name() {
        return super.toString(); // error: no-superclass
    }
}
