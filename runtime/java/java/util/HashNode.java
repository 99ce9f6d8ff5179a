package java.util;

/** An entry of a {@link HashMap}. Its reference fields take no room in Lua while they are null. */
class HashNode<K, V> extends MapEntry<K, V> {
    /** Not in a bucket yet, and bound for the end of one. */
    static final int BACK = -1;
    /** Not in a bucket yet, and bound for the start of one. */
    static final int FRONT = -2;
    /** Removed before it was put in a bucket. */
    static final int GONE = -3;

    /** The spread hash once the node is in a bucket, and one of the constants before. */
    int place;
    HashNode<K, V> nextInBucket;
    /** The node's key in {@code HashMap.chains}, or null when it is in {@code HashMap.direct}. */
    Object probe;
    HashNode<K, V> nextInChain;

    HashNode(K key, V value, int place) {
        super(key, value);
        this.place = place;
    }
}
