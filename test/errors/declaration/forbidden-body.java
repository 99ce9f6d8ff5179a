abstract class Test {
    abstract void run() {} // error: forbidden-body
}
