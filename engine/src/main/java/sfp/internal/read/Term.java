package sfp.internal.read;

/**
 * A role, and the word that gave it.
 *
 * @param word in lower case and without underscores, but for polymake's; or empty
 */
record Term(Role role, String word) {
  static final Term NONE = new Term(Role.NONE, "");

  /** Returns this, or another if this says nothing. */
  Term or(Term other) {
    return role == Role.NONE ? other : this;
  }
}
