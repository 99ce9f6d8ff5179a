package java.util;

import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** A vector whose last element is the top. */
public class Stack<E> extends Vector<E> {
    public Stack() {
    }

    public E push(E element) {
        addElement(element);
        return element;
    }

    public E pop() {
        E top = peek();
        int index = Plain.minus(elementCount, 1);
        elementData[index] = null;
        elementCount = index;
        modCount = Plain.plus(modCount, 1);
        return top;
    }

    public E peek() {
        if (elementCount == 0) {
            throw new EmptyStackException();
        }
        return Raw.as(elementData[Plain.minus(elementCount, 1)]);
    }

    public boolean empty() {
        return elementCount == 0;
    }

    public int search(Object value) {
        int index = lastIndexOf(value);
        return index < 0 ? -1 : elementCount - index;
    }
}
