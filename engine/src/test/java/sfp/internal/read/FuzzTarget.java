package sfp.internal.read;

import sfp.InputFormat;
import sfp.SfpException;

/** What {@code scripts/fuzz} calls. Any bytes must give records or a refusal, and nothing else. */
public final class FuzzTarget {
  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    int choice = bytes.length % 8;
    InputFormat format =
        choice == 0 ? InputFormat.WEIGHTS : choice == 1 ? InputFormat.PALP : InputFormat.AUTO;
    try {
      Texts.check(Texts.source(bytes).with(o -> o.as(format).withDual(choice == 2, "").upTo(6)));
    } catch (SfpException refusal) {
      if (!refusal.getMessage().startsWith("in.txt")) {
        throw new AssertionError("a refusal must name its file", refusal);
      }
    }
  }
}
