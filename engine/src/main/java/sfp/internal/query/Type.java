package sfp.internal.query;

/** The type of a column or an expression: single values, or lists of them {@code depth} deep. */
record Type(Base base, int depth) {
  static final Type BOOLEAN = new Type(Base.BOOLEAN, 0);
  static final Type NUMBER = new Type(Base.NUMBER, 0);
  static final Type TEXT = new Type(Base.TEXT, 0);
  static final Type NUMBERS = NUMBER.list();

  /** The types of single values. */
  enum Base {
    BOOLEAN("a condition", "conditions"),
    NUMBER("a number", "numbers"),
    TEXT("a quoted text", "quoted texts");

    private final String one;
    private final String many;

    Base(String one, String many) {
      this.one = one;
      this.many = many;
    }
  }

  Type list() {
    return new Type(base, depth + 1);
  }

  Type element() {
    return new Type(base, depth - 1);
  }

  @Override
  public String toString() {
    return depth == 0 ? base.one : "a list of " + "lists of ".repeat(depth - 1) + base.many;
  }
}
