package lua.luanti;

import java.util.function.Consumer;
import lua.Extern;
import lua.LuaTable;
import lua.Name;
import lua.NoSelf;
import lua.Plain;

/** The engine gives it only to the top level of a Lua file, which can hand it to an {@code @Export} method. */
@Extern
public class HttpApi {
    protected HttpApi() {
    }

    public enum Method {
        GET,
        HEAD,
        POST,
        PUT,
        PATCH,
        DELETE
    }

    @Plain
    public static class Request {
        public String url;
        public Method method;
        public double timeout;
        public String data;
        @Name("data") public LuaTable<String, String> formData;
        @Name("user_agent") public String userAgent;
        @Name("extra_headers") public String[] extraHeaders;
        public boolean multipart;

        /** @since 5.16 */
        public boolean quiet;

        public Request(String url) {
            this.url = url;
        }
    }

    @Plain
    public static class Response {
        public boolean completed;
        public boolean succeeded;
        public boolean timeout;
        public int code;
        public String data;
    }

    @NoSelf public native void fetch(Request request, Consumer<Response> onResponse);
    @NoSelf @Name("fetch_async") public native Object fetchAsync(Request request);
    @NoSelf @Name("fetch_async_get") public native Response fetchAsyncGet(Object handle);
}
