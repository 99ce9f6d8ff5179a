class Test {
    java.util.Timer clock; // error: outside-subset
}
