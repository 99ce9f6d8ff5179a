class Test {
    /* int count; // error: unclosed-comment
}
