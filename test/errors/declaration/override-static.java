class Test {
    public static int hashCode() { // error: override-static
        return 0;
    }
}
