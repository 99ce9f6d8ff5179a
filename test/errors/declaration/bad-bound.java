class Test<T extends Runnable & Number> {} // error: bad-bound
