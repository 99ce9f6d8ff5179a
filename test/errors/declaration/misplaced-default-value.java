interface Test {
    int size() default 1; // error: misplaced-default-value
}
