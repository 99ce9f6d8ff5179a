class Test {
    private int neverSet;
    private int set = 1;
    int openToLua;

    int unset() {
        return neverSet + 1;
    }

    static int objectThatMayBeNull(Test test) {
        return test.neverSet;
    }

    int keepsFieldsThatMayBeSet() {
        return set + openToLua;
    }
}
