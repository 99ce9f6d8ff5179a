interface Base {
    default void run() {}
}

interface Derived extends Base {}

class Test implements Base, Derived {
    public void run() {
        Base.super.run(); // error: bypassed-supertype
    }
}
