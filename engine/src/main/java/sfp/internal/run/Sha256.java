package sfp.internal.run;

import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * SHA-256, by FIPS 180-4, with a state that can be stored. The JDK's digest cannot be taken up by
 * another process, and a shard that keeps no list has nothing to hash again after a kill.
 */
final class Sha256 extends OutputStream {
  private static final int BLOCK = 64;
  private static final int WORDS = 8;
  private static final int[] INITIAL = fractions(WORDS, StrictMath::sqrt);
  private static final int[] ROUND = fractions(64, StrictMath::cbrt);
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private final int[] hash = INITIAL.clone();
  private final byte[] pending = new byte[BLOCK];
  private final int[] schedule = new int[ROUND.length];
  private long length;

  Sha256() {}

  /** Goes on from a {@link #state}. */
  Sha256(String state) {
    ByteBuffer in = ByteBuffer.wrap(HexFormat.of().parseHex(state));
    for (int i = 0; i < WORDS; i++) {
      hash[i] = in.getInt();
    }
    length = in.getLong();
    in.get(pending, 0, filled());
  }

  /** Returns the first 32 bits after the point of a root of each of the first primes. */
  private static int[] fractions(int count, DoubleUnaryOperator root) {
    return IntStream.iterate(2, n -> n + 1)
        .filter(n -> IntStream.range(2, n).noneMatch(divisor -> n % divisor == 0))
        .limit(count)
        .map(prime -> (int) (long) (root.applyAsDouble(prime) * 0x1p32))
        .toArray();
  }

  /** Returns, in hexadecimal, the eight words, the length and the bytes of the open block. */
  String state() {
    HexFormat hex = HexFormat.of();
    return words() + hex.toHexDigits(length) + hex.formatHex(pending, 0, filled());
  }

  /** Returns the digest of all that was written, in hexadecimal. */
  String digest() {
    Sha256 copy = new Sha256(state());
    copy.write(0x80);
    while (copy.filled() != BLOCK - Long.BYTES) {
      copy.write(0);
    }
    copy.write(ByteBuffer.allocate(Long.BYTES).putLong(length * Byte.SIZE).array(), 0, Long.BYTES);
    return copy.words();
  }

  private String words() {
    return IntStream.of(hash).mapToObj(HexFormat.of()::toHexDigits).collect(Collectors.joining());
  }

  private int filled() {
    return (int) (length & (BLOCK - 1));
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    for (int done = 0; done < count; ) {
      int taken = Math.min(count - done, BLOCK - filled());
      System.arraycopy(bytes, offset + done, pending, filled(), taken);
      done += taken;
      length += taken;
      if (filled() == 0) {
        compress();
      }
    }
  }

  private void compress() {
    int[] w = schedule;
    for (int t = 0; t < 16; t++) {
      w[t] = (int) WORD.get(pending, Integer.BYTES * t);
    }
    for (int t = 16; t < w.length; t++) {
      int x = w[t - 15];
      int y = w[t - 2];
      w[t] =
          w[t - 16]
              + (turn(x, 7) ^ turn(x, 18) ^ (x >>> 3))
              + w[t - 7]
              + (turn(y, 17) ^ turn(y, 19) ^ (y >>> 10));
    }
    int a = hash[0];
    int b = hash[1];
    int c = hash[2];
    int d = hash[3];
    int e = hash[4];
    int f = hash[5];
    int g = hash[6];
    int h = hash[7];
    for (int t = 0; t < w.length; t++) {
      int first =
          h + ROUND[t] + w[t] + (g ^ (e & (f ^ g))) + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25));
      int second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) | (c & (a | b)));
      h = g;
      g = f;
      f = e;
      e = d + first;
      d = c;
      c = b;
      b = a;
      a = first + second;
    }
    hash[0] += a;
    hash[1] += b;
    hash[2] += c;
    hash[3] += d;
    hash[4] += e;
    hash[5] += f;
    hash[6] += g;
    hash[7] += h;
  }

  private static int turn(int word, int bits) {
    return Integer.rotateRight(word, bits);
  }
}
