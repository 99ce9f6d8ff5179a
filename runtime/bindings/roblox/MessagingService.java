package lua.roblox;

import java.util.function.Consumer;
import lua.Extern;
import lua.Name;
import lua.Serializing;

/** Messages between the servers of one game. */
@Extern
@Serializing
public class MessagingService extends Instance {
    @Extern
    public static class Message {
        @Name("Data") public Object data;

        /** The Unix time, in seconds. */
        @Name("Sent") public double sent;
    }

    @Name("SubscribeAsync")
    public native Connection subscribeAsync(String topic, Consumer<Message> listener);
}
