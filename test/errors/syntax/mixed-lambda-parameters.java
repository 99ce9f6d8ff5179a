class Test {
    java.util.Comparator<String> order = (var a, b) -> 0; // error: mixed-lambda-parameters
}
