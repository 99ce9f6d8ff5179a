package java.lang;

import java.util.Objects;

/** The only thread. Code may ask about it, as a long search asks whether it was interrupted. */
public class Thread implements Runnable {
    private static final Thread MAIN = new Thread(3, "main");

    private final long id;
    private String name;
    private boolean isInterrupted;

    private Thread(int id, String name) {
        this.id = id;
        this.name = name;
    }

    public static Thread currentThread() {
        return MAIN;
    }

    public static boolean interrupted() {
        boolean was = MAIN.isInterrupted;
        MAIN.isInterrupted = false;
        return was;
    }

    public static void yield() {
    }

    public static void onSpinWait() {
    }

    public void run() {
    }

    public void interrupt() {
        isInterrupted = true;
    }

    public boolean isInterrupted() {
        return isInterrupted;
    }

    public final String getName() {
        return name;
    }

    public final void setName(String name) {
        this.name = Objects.requireNonNull(name, "name cannot be null");
    }

    public final long threadId() {
        return id;
    }

    @Deprecated
    public long getId() {
        return id;
    }

    public final boolean isAlive() {
        return true;
    }

    public final boolean isDaemon() {
        return false;
    }

    public final boolean isVirtual() {
        return false;
    }

    public String toString() {
        return "Thread[#" + id + "," + name + ",5,main]";
    }
}
