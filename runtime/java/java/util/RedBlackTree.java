package java.util;

import moonbean.internal.Comparables;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** The balanced search tree beneath a {@link TreeMap} and its views. */
final class RedBlackTree<K, V> {
    final Comparator<? super K> comparator;
    private final Comparator<Object> order;
    private Node<K, V> root;
    /** In the natural order, the nodes of the strings and Integers that were found before. They need no descent. */
    private Object found = Raw.newTable();
    int size;
    int modCount;
    /** How the key of the last {@code descend} compared with the node it returned. */
    int lastSign;

    RedBlackTree(Comparator<? super K> comparator) {
        this.comparator = comparator;
        order = NaturalOrder.orElse(comparator);
    }

    void clear() {
        root = null;
        found = Raw.newTable();
        size = 0;
        modCount++;
    }

    Node<K, V> find(Object key) {
        if (root == null && comparator == null) {
            Objects.requireNonNull((Comparable<?>) key);
        }
        Node<K, V> node = descend(key);
        return lastSign == 0 ? node : null;
    }

    /** The nearest node above or below a key. */
    Node<K, V> near(Object key, boolean above, boolean inclusive) {
        Node<K, V> node = descend(key);
        if (node == null || (lastSign == 0 ? inclusive : (lastSign < 0) == above)) {
            return node;
        }
        return node.neighbour(above);
    }

    Node<K, V> end(boolean highest) {
        return root == null ? null : root.outermost(highest);
    }

    /** Adds an entry and returns null, or returns the node that has the key already. */
    Node<K, V> insert(K key, V value) {
        Node<K, V> parent = descend(key);
        if (parent != null && lastSign == 0) {
            return parent;
        }
        attach(key, value, parent, lastSign);
        return null;
    }

    /** Adds an entry where a descent has ended. */
    void attach(K key, V value, Node<K, V> parent, int sign) {
        if (parent == null) {
            // Rejects a key that the order cannot handle.
            order.compare(key, key);
        }
        Node<K, V> node = new Node<>(key, value, parent);
        if (parent == null) {
            root = node;
        } else if (sign < 0) {
            parent.left = node;
        } else {
            parent.right = node;
        }
        size = Plain.plus(size, 1);
        modCount = Plain.plus(modCount, 1);
        mendRedParent(node);
    }

    /** A node with two children stays, and takes over the entry of its successor, as on the JVM. */
    void delete(Node<K, V> node) {
        size = Plain.minus(size, 1);
        modCount = Plain.plus(modCount, 1);
        forget(node);
        if (node.left != null && node.right != null) {
            Node<K, V> successor = node.right.outermost(false);
            forget(successor);
            node.key = successor.key;
            node.value = successor.value;
            node = successor;
        }
        Node<K, V> child = node.left != null ? node.left : node.right;
        if (child != null) {
            child.red = false;
        } else if (!node.red) {
            mendShortBranch(node);
        }
        replace(node, child);
        // A stream that stands on the node ends there, as on the JVM.
        node.parent = null;
        node.right = null;
    }

    private void forget(Node<K, V> node) {
        if (Raw.get(found, node.key) != null) {
            Raw.set(found, node.key, null);
        }
    }

    /** Fills an empty tree, in linear time, from nodes that are in order. */
    void build(ArrayList<Node<K, V>> nodes) {
        size = nodes.size();
        modCount++;
        int fullLevels = 0;
        for (int rest = size + 1; rest > 1; rest >>= 1) {
            fullLevels++;
        }
        root = build(nodes, 0, size - 1, null, fullLevels);
    }

    private Node<K, V> build(ArrayList<Node<K, V>> nodes, int low, int high, Node<K, V> parent, int fullLevels) {
        if (low > high) {
            return null;
        }
        int middle = (low + high) >> 1;
        Node<K, V> node = nodes.get(middle);
        node.parent = parent;
        node.red = fullLevels == 0;
        node.left = build(nodes, low, middle - 1, node, fullLevels - 1);
        node.right = build(nodes, middle + 1, high, node, fullLevels - 1);
        return node;
    }

    /** The node with the key, or else the one that would be its parent; null in an empty tree. */
    Node<K, V> descend(Object key) {
        Node<K, V> node = Raw.get(found, key);
        if (node != null && !Raw.isMistakenFor(node.key, key)) {
            lastSign = 0;
            return node;
        }
        node = root;
        if (node == null) {
            return null;
        }
        boolean bare = comparator == null && key instanceof Integer && node.key instanceof Integer;
        boolean isTable = comparator == null && !bare && Comparables.isComparableTable(key);
        while (true) {
            int sign;
            if (bare) {
                Object other = node.key;
                sign = Raw.asInt(key) < Raw.asInt(other) ? -1 : key == other ? 0 : 1;
            } else {
                sign = isTable ? Comparables.compareTables(key, node.key) : order.compare(key, node.key);
            }
            Node<K, V> child = sign < 0 ? node.left : node.right;
            if (child == null || sign == 0) {
                if (sign == 0 && comparator == null && !isTable) {
                    Raw.set(found, key, node);
                }
                lastSign = sign;
                return node;
            }
            node = child;
        }
    }

    private void mendRedParent(Node<K, V> node) {
        while (isRed(node.parent)) {
            Node<K, V> parent = node.parent;
            Node<K, V> grandparent = parent.parent;
            boolean onRight = parent == grandparent.right;
            Node<K, V> uncle = grandparent.child(!onRight);
            grandparent.red = true;
            if (isRed(uncle)) {
                parent.red = false;
                uncle.red = false;
                node = grandparent;
            } else {
                if (node != parent.child(onRight)) {
                    lift(node);
                    parent = node;
                }
                parent.red = false;
                lift(parent);
                break;
            }
        }
        root.red = false;
    }

    /** Makes up for the black node that the paths through a node are about to lose. */
    private void mendShortBranch(Node<K, V> node) {
        while (node != root && !node.red) {
            Node<K, V> parent = node.parent;
            boolean far = node == parent.left;
            Node<K, V> sibling = parent.child(far);
            if (sibling.red) {
                sibling.red = false;
                parent.red = true;
                lift(sibling);
                sibling = parent.child(far);
            }
            if (isRed(sibling.left) || isRed(sibling.right)) {
                if (!isRed(sibling.child(far))) {
                    sibling = sibling.child(!far);
                    lift(sibling);
                }
                sibling.red = parent.red;
                parent.red = false;
                sibling.child(far).red = false;
                lift(sibling);
                return;
            }
            sibling.red = true;
            node = parent;
        }
        node.red = false;
    }

    /** Rotates a node into its parent's place. */
    private void lift(Node<K, V> node) {
        Node<K, V> parent = node.parent;
        replace(parent, node);
        Node<K, V> inner;
        if (node == parent.left) {
            inner = node.right;
            parent.left = inner;
            node.right = parent;
        } else {
            inner = node.left;
            parent.right = inner;
            node.left = parent;
        }
        parent.parent = node;
        if (inner != null) {
            inner.parent = parent;
        }
    }

    private void replace(Node<K, V> old, Node<K, V> node) {
        Node<K, V> parent = old.parent;
        if (parent == null) {
            root = node;
        } else if (parent.left == old) {
            parent.left = node;
        } else {
            parent.right = node;
        }
        if (node != null) {
            node.parent = parent;
        }
    }

    private static boolean isRed(Node<?, ?> node) {
        return node != null && node.red;
    }

    static final class Node<K, V> extends MapEntry<K, V> {
        Node<K, V> parent;
        Node<K, V> left;
        Node<K, V> right;
        boolean red = true;

        Node(K key, V value, Node<K, V> parent) {
            super(key, value);
            this.parent = parent;
        }

        Node<K, V> child(boolean higher) {
            return higher ? right : left;
        }

        Node<K, V> outermost(boolean highest) {
            Node<K, V> node = this;
            for (Node<K, V> next = this; next != null; next = highest ? next.right : next.left) {
                node = next;
            }
            return node;
        }

        Node<K, V> neighbour(boolean higher) {
            Node<K, V> child = higher ? right : left;
            if (child != null) {
                return child.outermost(!higher);
            }
            Node<K, V> node = this;
            Node<K, V> above = parent;
            while (above != null && node == (higher ? above.right : above.left)) {
                node = above;
                above = node.parent;
            }
            return above;
        }
    }
}
