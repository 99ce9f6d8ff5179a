class Test {
    int count = "three"; // error: incompatible-types
}
