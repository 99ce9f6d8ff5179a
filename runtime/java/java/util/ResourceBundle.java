package java.util;

/** Nothing loads bundles by name, but a program may make its own. */
public abstract class ResourceBundle {
    protected ResourceBundle parent;

    public ResourceBundle() {
    }

    protected abstract Object handleGetObject(String key);

    public abstract Enumeration<String> getKeys();

    protected void setParent(ResourceBundle parent) {
        this.parent = parent;
    }

    public boolean containsKey(String key) {
        return handleGetObject(key) != null || parent != null && parent.containsKey(key);
    }

    public final String getString(String key) {
        return (String) getObject(key);
    }

    public final Object getObject(String key) {
        Object value = handleGetObject(key);
        if (value == null && parent == null) {
            String name = getClass().getName();
            throw new MissingResourceException("Can't find resource for bundle " + name + ", key " + key, name, key);
        }
        return value != null ? value : parent.getObject(key);
    }
}
