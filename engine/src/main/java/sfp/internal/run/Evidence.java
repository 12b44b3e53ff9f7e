package sfp.internal.run;

import java.util.Objects;
import java.util.Set;

/**
 * What a ledger records of a shard beside its totals. It covers the shard up to its checkpoint, and
 * exists only if the list increased strictly up to there.
 *
 * @param digest the SHA-256 of the shard's {@code lines}, or until the shard is finished the {@link
 *     Sha256#state}
 * @param marks as {@link Mark#pack} gives them
 * @param checks those that held for all of the work
 * @param builds the names of the builds that did it, with blanks between them
 */
public record Evidence(
    long products,
    long bottManifolds,
    long cpuNanos,
    String digest,
    String marks,
    Set<Check> checks,
    String builds) {
  /** Returns the evidence of a shard that has not begun. */
  public static Evidence start(Set<Check> checks) {
    return new Evidence(0, 0, 0, new Sha256().state(), "", checks, "");
  }

  /** Returns this evidence with other marks. */
  public Evidence withMarks(String others) {
    return new Evidence(products, bottManifolds, cpuNanos, digest, others, checks, builds);
  }

  /** Returns this evidence with other checks. */
  public Evidence withChecks(Set<Check> others) {
    return new Evidence(products, bottManifolds, cpuNanos, digest, marks, others, builds);
  }

  /** Returns the name of this build: its commit, if the launcher told it, or else its version. */
  static String build() {
    String version = Evidence.class.getPackage().getImplementationVersion();
    String name = System.getProperty("sfp.commit", Objects.requireNonNullElse(version, ""));
    return name.matches("\\w[\\w.+-]*") ? name : "unknown";
  }
}
