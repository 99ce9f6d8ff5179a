package java.security;

/** Thrown when the host cannot provide a security service. */
public class ProviderException extends RuntimeException {
    public ProviderException() {
    }

    public ProviderException(String message) {
        super(message);
    }

    public ProviderException(String message, Throwable cause) {
        super(message, cause);
    }

    public ProviderException(Throwable cause) {
        super(cause);
    }
}
