class Base {
    final void run() {}
}

class Test extends Base {
    void run() {} // error: override-final
}
