class Test {
    static Object storesAfterAllocation(int a) {
        Node node = new Node();
        node.value = a;
        node.weight = a * 2;
        return node;
    }

    static Object storePastOtherCode(int a, int[] counts) {
        Node node = new Node();
        counts[0]++;
        node.value = a;
        return node;
    }

    static Object keepsStoreOfItself() {
        Node node = new Node();
        node.next = node;
        return node;
    }

    private static final class Node {
        int value, weight;
        Node next;
    }
}
