class Test {
    // Café is harmless here.
    String name = "Café"; // error: wrong-encoding
}
