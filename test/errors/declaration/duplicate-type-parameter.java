class Test<T, T> {} // error: duplicate-type-parameter
