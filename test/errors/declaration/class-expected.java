class Test extends Runnable {} // error: class-expected
