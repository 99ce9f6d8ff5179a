class Test {
    java.util.List<> names; // error: misplaced-diamond
}
