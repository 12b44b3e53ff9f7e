package sfp.internal.sink;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import sfp.internal.lattice.Packed;

/**
 * A hash of a set of polytopes that does not depend on how the set was split: the sum, modulo
 * 2^128, of the first 16 bytes of each polytope's SHA-256. See {@link Packed} for the bytes hashed.
 */
public record Fingerprint(long high, long low) {
  /** The fingerprint of no polytope. */
  public static final Fingerprint EMPTY = new Fingerprint(0, 0);

  private static final ThreadLocal<MessageDigest> SHA_256 =
      ThreadLocal.withInitial(Fingerprint::newDigest);

  /** Returns the fingerprint of one packed polytope. */
  static Fingerprint of(byte[] packed) {
    ByteBuffer hash = ByteBuffer.wrap(SHA_256.get().digest(packed));
    return new Fingerprint(hash.getLong(0), hash.getLong(Long.BYTES));
  }

  /** Returns the fingerprint of both sets together. */
  public Fingerprint plus(Fingerprint other) {
    long sum = low + other.low;
    long carry = Long.compareUnsigned(sum, low) < 0 ? 1 : 0;
    return new Fingerprint(high + other.high + carry, sum);
  }

  /**
   * Reads what {@link #toString} gave.
   *
   * @throws IllegalArgumentException if the text is no fingerprint
   */
  public static Fingerprint parse(String text) {
    if (!text.matches("[0-9a-f]{32}")) {
      throw new IllegalArgumentException("its fingerprint is not 32 hexadecimal digits");
    }
    return new Fingerprint(
        HexFormat.fromHexDigitsToLong(text, 0, 16), HexFormat.fromHexDigitsToLong(text, 16, 32));
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** Returns 32 hexadecimal digits. */
  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
  }
}
