package dev.navsmith.job;

/** An option or an argument is wrong, whatever the files hold. The message is meant for people. */
public final class UsageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes an error that says what is wrong and what would be right. */
  public UsageException(String message) {
    super(message);
  }
}
