package sfp.internal.audit;

/** Is told how much an {@link Audit} has confirmed. */
public interface Coverage {
  /** One more node is confirmed. */
  void node();

  /** One depth of a generated list was compared with its plain twin, whole or on a sample. */
  void layer(boolean whole);
}
