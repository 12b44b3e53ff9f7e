package sfp.internal.cli;

/** Arguments that parse but make no sense, alone or together. The exit code is 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }

  /** Takes over the message of a failure that the arguments caused. */
  UsageException(Exception cause) {
    super(cause.getMessage(), cause);
  }
}
