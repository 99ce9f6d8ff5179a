class Test {
    Thread worker; // error: outside-subset
}
