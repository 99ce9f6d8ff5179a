package java.lang.reflect;

import java.lang.annotation.Annotation;
import moonbean.internal.CallerSensitive;
import moonbean.internal.reflect.Annotations;
import moonbean.internal.reflect.MemberInfo;

public class AccessibleObject implements AnnotatedElement {
    final MemberInfo info;
    private boolean isOpened;

    AccessibleObject(MemberInfo info) {
        this.info = info;
    }

    public static void setAccessible(AccessibleObject[] all, boolean flag) {
        for (AccessibleObject one : all) {
            one.setAccessible(flag);
        }
    }

    public void setAccessible(boolean flag) {
        isOpened = flag;
    }

    public final boolean trySetAccessible() {
        return isOpened = true;
    }

    @Deprecated
    public boolean isAccessible() {
        return isOpened;
    }

    @CallerSensitive
    public final boolean canAccess(Object object) {
        return canAccessFrom(object, null);
    }

    final boolean canAccessFrom(Object object, Class<?> caller) {
        boolean hasReceiver = !Modifier.isStatic(info.modifiers) && !(this instanceof Constructor);
        if (hasReceiver && object != null && !info.list.owner.isInstance(object)) {
            throw new IllegalArgumentException("object is not an instance of " + info.list.owner.getName());
        } else if (hasReceiver != (object != null)) {
            throw new IllegalArgumentException((hasReceiver ? "null" : "non-null") + " object for " + this);
        }
        return admits(caller);
    }

    final void checkAccess(Class<?> caller) throws IllegalAccessException {
        if (!admits(caller)) {
            String words = Modifier.toString(info.modifiers);
            throw new IllegalAccessException(caller + " cannot access a member of " + info.list.owner + " with "
                    + (words.isEmpty() ? "package access" : "modifiers \"" + words + "\""));
        }
    }

    /** JVMS 5.4.4. The caller is null when the call itself is made through reflection. */
    private boolean admits(Class<?> caller) {
        Class<?> owner = info.list.owner;
        if (isOpened || caller == null || caller == owner) {
            return true;
        } else if (Modifier.isPrivate(info.modifiers)) {
            return topLevelName(owner).equals(topLevelName(caller));
        }
        boolean isVisible = Modifier.isPublic(info.modifiers)
                || Modifier.isProtected(info.modifiers) && owner.isAssignableFrom(caller)
                        && !(this instanceof Constructor);
        return isVisible && (owner.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || owner.getPackageName().equals(caller.getPackageName());
    }

    private static String topLevelName(Class<?> type) {
        int end = type.getName().indexOf('$');
        return end < 0 ? type.getName() : type.getName().substring(0, end);
    }

    @Override
    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return getDeclaredAnnotation(type);
    }

    @Override
    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        return Annotations.copyOf(info.annotations);
    }
}
