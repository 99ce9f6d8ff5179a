class Test implements Runnable {} // error: unimplemented-method
