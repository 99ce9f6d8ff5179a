@lua.Extern
class Part {
}

class Test {
    boolean isPart(Object value) {
        return value instanceof Part; // error: host-type-test
    }
}
