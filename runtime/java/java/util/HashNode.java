package java.util;

import moonbean.internal.Plain;
import moonbean.internal.Raw;

/**
 * An entry of a {@link HashMap}. A fifth field would double the size of its table, so the fields that String and
 * Integer keys never need are declared by {@link Chained}. Any node may be given them later, since it is a Lua table.
 */
class HashNode<K, V> extends MapEntry<K, V> {
    /** Not in a bucket yet, and bound for the end of one. */
    static final int BACK = -1;
    /** Not in a bucket yet, and bound for the start of one. */
    static final int FRONT = -2;
    /** Removed before it was put in a bucket. */
    static final int GONE = -3;

    /** The spread hash once the node is in a bucket, and one of the constants before. */
    int place;
    /** The next node in the order of iteration. In a {@link Hashtable}, the next in the same bucket. */
    HashNode<K, V> after;

    HashNode(K key, V value, int place) {
        super(key, value);
        this.place = place;
    }

    static <K, V> HashNode<K, V>[] newBuckets(int count) {
        return Raw.as(new HashNode<?, ?>[count]);
    }

    /** The node's key in {@code HashMap.chains}, or null when it is in {@code HashMap.direct}. */
    final Object probe() {
        return Raw.<Chained<K, V>>as(this).chainKey;
    }

    final void setProbe(Object probe) {
        Raw.<Chained<K, V>>as(this).chainKey = probe;
        Raw.<Chained<K, V>>as(this).hits = 0;
    }

    /** Counts a lookup in the chain with the very object that the node holds. */
    final int countHit() {
        Chained<K, V> chained = Raw.as(this);
        return chained.hits = Plain.plus(chained.hits, 1);
    }

    final HashNode<K, V> nextInChain() {
        return Raw.<Chained<K, V>>as(this).chainLink;
    }

    final void setNextInChain(HashNode<K, V> next) {
        Raw.<Chained<K, V>>as(this).chainLink = next;
    }

    /** A node that is made with its probe and its link, so that Lua need not enlarge its table to add them. */
    static final class Chained<K, V> extends HashNode<K, V> {
        private Object chainKey;
        private HashNode<K, V> chainLink;
        private int hits;

        Chained(K key, V value, int place, Object probe, HashNode<K, V> next) {
            super(key, value, place);
            chainKey = probe;
            chainLink = next;
        }
    }
}
