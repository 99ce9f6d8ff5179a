class Test<T> extends T {} // error: bad-supertype
