import com.google.gson.*;
import java.nio.file.*;

/** Runs on a JVM: Gson reads a released save. It needs help only with the class that "@type" names. */
public class ReadWithGson {
    public static void main(String[] args) throws Exception {
        Gson gson = new GsonBuilder()
                .registerTypeAdapter(Game.Quest.class, tagged("Game$Quest$"))
                .registerTypeAdapter(Game.Monster.class, tagged("Game$"))
                .create();
        Game game = gson.fromJson(Files.readString(Path.of(args[0])), Game.class);
        System.out.println(game.toString().equals(Game.sample().toString()) ? "equal" : game);
    }

    static JsonDeserializer<Object> tagged(String prefix) {
        return (json, type, context) -> {
            try {
                return context.deserialize(json,
                        Class.forName(prefix + json.getAsJsonObject().get("@type").getAsString()));
            } catch (ClassNotFoundException unknown) {
                throw new JsonParseException(unknown);
            }
        };
    }
}
