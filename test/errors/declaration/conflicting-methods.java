interface Left {
    default void run() {}
}

interface Right {
    default void run() {}
}

class Test implements Left, Right {} // error: conflicting-methods
