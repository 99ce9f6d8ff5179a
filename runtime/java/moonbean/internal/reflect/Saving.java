package moonbean.internal.reflect;

/** What {@code lua.data} needs to know of a class besides its header and fields. An unused part is null. */
public final class Saving {
    /** Why it cannot be saved. */
    public String problem;
    /**
     * Makes an instance. A record takes its components, a class that is saved as text takes that text, and a collection
     * takes the class of its elements or keys.
     */
    public Members.Invoker creator;
    public boolean isText;
    /** The names of the class in saved data. */
    public String[] tags;
    /** Whether it is tagged where no type is declared, since it may be read as one of its supertypes. */
    public boolean isTagged;
    /** The classes that may stand where this one is declared, other than itself. */
    public Class<?>[] subclasses;
    /** Two lists for each field or constant with {@code @SavedAs}: its Java name, and its names in saved data. */
    public String[][] renamed;

    Saving() {
    }
}
