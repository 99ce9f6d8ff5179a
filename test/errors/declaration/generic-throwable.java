class Test<T> extends Exception {} // error: generic-throwable
