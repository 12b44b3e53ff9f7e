package sfp.internal.ledger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.SfpException;

class LedgerMarksTest {
  private static final String HEADER = "row,start,end,polytopes,steps\n";
  private static final String FIRST = "0,start,\"-1,0\",2,100\n";
  private static final String LAST = "1,\"-1,0\",end,3,50\n";

  @TempDir Path scratch;

  private List<Mark> read(String ledger, String marks) throws IOException {
    return LedgerMarks.read(
        Files.writeString(scratch.resolve("d2.csv"), HEADER + ledger),
        Files.writeString(scratch.resolve("d2.marks"), marks));
  }

  @Test
  void marksCountFromTheStartOfTheOrderAndOnlyOnce() throws IOException {
    assertEquals(
        List.of(
            new Mark("start", 0, 0),
            new Mark("-1,1", 0, 10),
            new Mark("-1,0", 2, 100),
            new Mark("-1,-1", 4, 120),
            new Mark("end", 5, 150)),
        read(FIRST + LAST, "1 20 2 -1,-1\n0 10 0 -1,1\n1 20 2 -1,-1\n"));
  }

  @Test
  void anUnfinishedLedgerAndForeignMarksAreRefused() {
    assertThrows(SfpException.class, () -> read(FIRST, ""));
    assertThrows(SfpException.class, () -> read(LAST, ""));
    assertThrows(SfpException.class, () -> read(FIRST + LAST, "0 10 3 -1,1\n"));
    assertThrows(SfpException.class, () -> read(FIRST + LAST, "0 10 1 -1,-1\n"));
    assertThrows(SfpException.class, () -> read(FIRST + LAST, "0 10\n"));
  }
}
