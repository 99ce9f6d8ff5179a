import java.io.*;
import java.lang.ref.*;
import java.lang.reflect.Array;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class LocksReferencesAndReflection {
    public static void main(String[] args) throws Exception {
        locks();
        references();
        arrays();
        properties();
    }

    static void locks() throws InterruptedException {
        ReentrantLock lock = new ReentrantLock();
        Condition ready = lock.newCondition();
        lock.lock();
        System.out.println(lock.tryLock() + " " + lock.getHoldCount() + " " + ready.await(1, TimeUnit.NANOSECONDS));
        ready.signalAll();
        lock.unlock();
        lock.unlock();
        System.out.println(lock.isLocked());
        fails(lock::unlock);
        fails(ready::signal);

        ReentrantReadWriteLock pair = new ReentrantReadWriteLock();
        pair.writeLock().lock();
        pair.readLock().lock();
        pair.writeLock().unlock();
        System.out.println(pair.writeLock().tryLock() + " " + pair.getReadLockCount());
        pair.readLock().unlock();
        fails(pair.readLock()::unlock);
        fails(pair.writeLock()::unlock);
        fails(pair.readLock()::newCondition);
    }

    static void references() {
        List<String> held = new ArrayList<>(List.of("held"));
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        Reference<List<String>> weak = new WeakReference<>(held, queue);
        System.out.println(weak.get() + " " + queue.poll() + " " + weak.refersTo(held));
        System.out.println(weak.enqueue() + " " + weak.enqueue() + " " + weak.get() + " " + (queue.poll() == weak));
        Reference<List<String>> soft = new SoftReference<>(held);
        System.out.println(soft.get());
        soft.clear();
        System.out.println(soft.get() + " " + soft.enqueue() + " " + held);
    }

    static void arrays() {
        for (Class<?> type : List.of(int.class, long.class, double.class, boolean.class, String.class, int[].class)) {
            Object array = Array.newInstance(type, 2);
            System.out.println(array.getClass().getName() + " " + Array.getLength(array) + " " + Array.get(array, 1));
            fails(() -> Array.set(array, 0, 'c'));
            System.out.println(Array.get(array, 0));
        }
        System.out.println(Arrays.deepToString((float[][]) Array.newInstance(float.class, 2, 3)));
        String[] words = Arrays.copyOf(new Object[] {"a", "b"}, 3, String[].class);
        System.out.println(Arrays.toString(words) + Arrays.copyOfRange(words, 1, 2, Object[].class).getClass());
        System.out.println(Array.getDouble(new int[] {7}, 0));
        fails(() -> Array.getInt(new long[1], 0));
        fails(() -> Array.getInt(words, 0));
        fails(() -> Array.get(words, 3));
        fails(() -> Array.getLength("text"));
        fails(() -> Array.newInstance(String.class, -1));
        try {
            Arrays.copyOf(new Object[] {1}, 1, String[].class);
        } catch (ArrayStoreException expected) {
            System.out.println("not a string");
        }
    }

    static void properties() throws IOException {
        Properties defaults = new Properties();
        defaults.setProperty("speed", "3");
        Properties settings = new Properties(defaults);
        settings.load(new StringReader("# note\nname = Ann\nlist: a,\\\n    b\nkey\\ 2 \\u0041\\t!\nempty\n"));
        settings.load(new ByteArrayInputStream(new byte[] {'e', '=', (byte) 0xE9}));
        settings.put("count", 1);
        System.out.println(settings + " " + settings.getProperty("speed") + " "
                + settings.getProperty("count", "none"));
        System.out.println(settings.stringPropertyNames() + " " + Collections.list(settings.propertyNames()));
    }

    static void fails(Runnable action) {
        try {
            action.run();
            System.out.println("no failure");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }
}
