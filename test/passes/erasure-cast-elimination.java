class Test {
    static int genericResult(Box<Item> box) {
        return box.get().weight;
    }

    static int keepsWrittenCast(Object value) {
        return ((Item) value).weight;
    }

    static final class Item {
        int weight;
    }

    static final class Box<T> {
        T value;

        T get() {
            return value;
        }
    }
}
