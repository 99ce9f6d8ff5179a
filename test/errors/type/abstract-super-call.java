abstract class Base {
    abstract void run();
}

class Test extends Base {
    void run() {
        super.run(); // error: abstract-super-call
    }
}
