package zapiska.diagnostic;

/** A piece of text is faulty. The thrower knows why; the caller knows where the text came from. */
public final class TextException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;
  private final String excerpt;

  /**
   * Reports faulty text.
   *
   * @param excerpt the text at fault, with as much of its surroundings as is known
   */
  public TextException(String excerpt, String key, Object... arguments) {
    this.reason = Message.of(key, arguments);
    this.excerpt = excerpt;
  }

  public Message reason() {
    return reason;
  }

  public String excerpt() {
    return excerpt;
  }

  @Override
  public String getMessage() {
    return reason.in(Language.EN);
  }
}
