class Test {
    Runnable task = value -> {}; // error: lambda-parameters
}
