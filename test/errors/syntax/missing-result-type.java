class Test {
    run() {} // error: missing-result-type
}
