package lua.roblox;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** An object in the game's tree. A result of type {@code T} is not checked: {@link #isA} tests a class. */
@Extern("Instance")
public class Instance extends RBXObject {
    @Name("Name") public String name;
    @Name("ClassName") public String className;
    @Name("Parent") public Instance parent;
    @Name("ChildAdded") public Signal<Instance> childAdded;
    @Name("ChildRemoved") public Signal<Instance> childRemoved;
    @Name("DescendantAdded") public Signal<Instance> descendantAdded;
    @Name("Changed") public Signal<String> changed;
    @Name("Destroying") public Signal0 destroying;

    /** For declaring further classes of the engine. Instances come from {@link #create}. */
    protected Instance() {
    }

    @Name("new")
    public static native <T extends Instance> T create(String className);

    @Name("new")
    public static native <T extends Instance> T create(String className, Instance parent);

    @Name("IsA")
    public native boolean isA(String className);

    /** Null if there is none. */
    @Name("FindFirstChild")
    public native <T extends Instance> T findFirstChild(String name);

    @Name("FindFirstChild")
    public native <T extends Instance> T findFirstChild(String name, boolean recursive);

    @Name("FindFirstChildOfClass")
    public native <T extends Instance> T findFirstChildOfClass(String className);

    @Name("FindFirstAncestorOfClass")
    public native <T extends Instance> T findFirstAncestorOfClass(String className);

    @Name("WaitForChild")
    public native <T extends Instance> T waitForChild(String name);

    @Name("WaitForChild")
    public native <T extends Instance> T waitForChild(String name, double timeout);

    @Name("GetChildren")
    public native Instance[] getChildren();

    @Name("GetDescendants")
    public native Instance[] getDescendants();

    @Name("IsDescendantOf")
    public native boolean isDescendantOf(Instance ancestor);

    @Name("GetFullName")
    public native String getFullName();

    @Name("Clone")
    public native <T extends Instance> T copy();

    @Name("Destroy")
    public native void destroy();

    @Name("ClearAllChildren")
    public native void clearAllChildren();

    @Name("GetAttribute")
    public native <T> T getAttribute(String name);

    @Name("SetAttribute")
    public native void setAttribute(String name, Object value);

    @Name("GetAttributeChangedSignal")
    public native Signal0 getAttributeChangedSignal(String name);

    @Name("GetPropertyChangedSignal")
    public native Signal0 getPropertyChangedSignal(String name);

    @Name("AddTag")
    public native void addTag(String tag);

    @Name("RemoveTag")
    public native void removeTag(String tag);

    @Name("HasTag")
    public native boolean hasTag(String tag);

    /** Reads a property that has no field here. */
    @Operator("[]")
    public native <T> T get(String property);

    @Operator("[]=")
    public native void set(String property, Object value);
}
