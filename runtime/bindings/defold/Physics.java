package lua.defold;

import lua.Extern;
import lua.Name;

@Extern("physics")
public class Physics {
    /** The nearest hit, or null. */
    public static native RayCastResponseMessage raycast(Vector3 from, Vector3 to, Hash[] groups);

    /** Every hit, nearest first. */
    public static RayCastResponseMessage[] raycastAll(Vector3 from, Vector3 to, Hash[] groups) {
        RaycastOptions options = new RaycastOptions();
        options.all = true;
        RayCastResponseMessage[] hits = raycastWith(from, to, groups, options);
        return hits == null ? new RayCastResponseMessage[0] : hits;
    }

    @Name("raycast")
    private static native RayCastResponseMessage[] raycastWith(
            Vector3 from, Vector3 to, Hash[] groups, RaycastOptions options);
}
