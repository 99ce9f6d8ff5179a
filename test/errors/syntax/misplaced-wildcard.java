class Test {
    Object names = java.util.List.<?>of(); // error: misplaced-wildcard
}
