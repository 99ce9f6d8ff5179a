import java.security.InvalidParameterException;
import java.util.*;

@SuppressWarnings("deprecation")
public class EventsAndMainThread {
    static class Door extends Observable {
        void open() {
            setChanged();
            notifyObservers("open");
        }
    }

    static class Hit extends EventObject {
        Hit(Object source) { super(source); }
    }

    interface HitListener extends EventListener {
        void hit(Hit event);
    }

    static void attempt(Runnable code) {
        try {
            code.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Door door = new Door();
        Observer guard = (source, what) -> System.out.println("guard " + what + " " + source.hasChanged());
        door.addObserver(guard);
        door.addObserver((source, what) -> {
            System.out.println("thief " + what);
            source.deleteObserver(guard);
        });
        door.addObserver(guard);
        door.notifyObservers();
        System.out.println(door.countObservers());
        door.open();
        door.open();
        door.deleteObservers();
        door.open();

        HitListener listener = event -> System.out.println(event + " " + event.getSource());
        listener.hit(new Hit("arrow"));
        attempt(() -> new Hit(null));
        attempt(() -> { throw new InvalidParameterException("depth"); });

        Thread thread = Thread.currentThread();
        System.out.println(thread + " " + thread.threadId() + thread.isAlive() + thread.isDaemon() + thread.isVirtual());
        thread.interrupt();
        Thread.yield();
        System.out.println(thread.isInterrupted() + " " + Thread.interrupted() + " " + thread.isInterrupted());
        thread.setName("game");
        System.out.println(Thread.currentThread().getName());
        attempt(() -> thread.setName(null));
    }
}
