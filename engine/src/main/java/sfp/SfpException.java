package sfp;

/** A failure whose message names its cause in words meant for the user, such as a broken file. */
public class SfpException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a failure with a message for the user. */
  public SfpException(String message) {
    super(message);
  }

  /** Creates a failure with a message for the user and the exception behind it. */
  public SfpException(String message, Throwable cause) {
    super(message, cause);
  }
}
