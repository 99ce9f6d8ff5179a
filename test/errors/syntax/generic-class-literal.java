class Test {
    Object type = java.util.List<String>.class; // error: generic-class-literal
}
