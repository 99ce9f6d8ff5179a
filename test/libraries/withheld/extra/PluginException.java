package extra;

public class PluginException extends RuntimeException {
}
