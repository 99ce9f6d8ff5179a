class Test {
    Object task = new Runnable(); // error: not-instantiable
}
