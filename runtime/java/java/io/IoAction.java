package java.io;

/** Output whose failure a print stream or writer records instead of throwing. */
interface IoAction {
    void run() throws IOException;

    default boolean succeeds() {
        try {
            run();
            return true;
        } catch (IOException exception) {
            return false;
        }
    }
}
