package sfp.internal.closure;

import it.unimi.dsi.fastutil.BigArrays;
import it.unimi.dsi.fastutil.bytes.ByteBigArrays;
import it.unimi.dsi.fastutil.ints.IntBigArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.MurmurHash3;
import sfp.SfpException;

/**
 * A set of packed normal forms, numbered from 0 as they come, in at most 10 bytes of heap each. Any
 * thread may read while none adds.
 *
 * <p>The table holds only each form's number and a byte of its hash. A hash says where to look; the
 * whole form, from the {@link FormLog}, says whether it is the same.
 */
public final class FormSet implements AutoCloseable {
  /** From {@link #find} and {@link #add}: the set did not hold the form. */
  public static final long ABSENT = -1;

  private static final int CHUNK_BYTES = 1 << 23;
  private static final long MOST_FORMS = 1L << 32;
  private static final int LEAST_SLOTS = 1 << 10;
  private static final byte FREE = 0;

  private final FormLog log;
  private long slots = LEAST_SLOTS;
  private byte[][] tags = ByteBigArrays.newBigArray(slots);

  /** Unsigned. */
  private int[][] numbers = IntBigArrays.newBigArray(slots);

  /** Makes an empty set, which may keep a temporary file until it is closed. */
  public FormSet() {
    this(
        Path.of(
            Objects.requireNonNullElse(
                System.getenv("TMPDIR"), System.getProperty("java.io.tmpdir"))),
        CHUNK_BYTES);
  }

  FormSet(Path directory, int chunkBytes) {
    log = new FormLog(directory, chunkBytes);
  }

  /** Returns the number of forms. */
  public long size() {
    return log.size();
  }

  /** Passes on the forms by their numbers. */
  public void forEach(Consumer<byte[]> action) {
    log.forEach((form, number) -> action.accept(form));
  }

  /** Returns a form's number, or {@link #ABSENT}. */
  public long find(byte[] form) {
    long hash = hash(form);
    for (long slot = home(hash); BigArrays.get(tags, slot) != FREE; slot = next(slot)) {
      if (BigArrays.get(tags, slot) == tag(hash)) {
        long number = Integer.toUnsignedLong(BigArrays.get(numbers, slot));
        if (Arrays.equals(log.get(number), form)) {
          return number;
        }
      }
    }
    return ABSENT;
  }

  /** Adds a form unless it is there, and returns the number that it had, or {@link #ABSENT}. */
  public long add(byte[] form) {
    long number = find(form);
    if (number != ABSENT) {
      return number;
    }
    if (size() == MOST_FORMS) {
      throw new SfpException("a list of more than " + MOST_FORMS + " polytopes is past the limit");
    }
    if (5 * size() >= 4 * slots) {
      grow();
    }
    enter(hash(form), size());
    log.append(form);
    return ABSENT;
  }

  /** The old table goes before the new one is made, which the log fills again. */
  private void grow() {
    slots += slots / 2;
    tags = ByteBigArrays.EMPTY_BIG_ARRAY;
    numbers = IntBigArrays.EMPTY_BIG_ARRAY;
    numbers = IntBigArrays.newBigArray(slots);
    tags = ByteBigArrays.newBigArray(slots);
    log.forEach((form, number) -> enter(hash(form), number));
  }

  private void enter(long hash, long number) {
    long slot = home(hash);
    while (BigArrays.get(tags, slot) != FREE) {
      slot = next(slot);
    }
    BigArrays.set(tags, slot, tag(hash));
    BigArrays.set(numbers, slot, (int) number);
  }

  private static long hash(byte[] form) {
    return MurmurHash3.hash128x64(form)[0];
  }

  /** Scales the top 63 bits of a hash to the number of slots. */
  private long home(long hash) {
    return Math.multiplyHigh(hash >>> 1, 2 * slots);
  }

  private long next(long slot) {
    return slot + 1 == slots ? 0 : slot + 1;
  }

  private static byte tag(long hash) {
    return (byte) hash == FREE ? 1 : (byte) hash;
  }

  @Override
  public void close() {
    log.close();
  }
}
