package sfp.internal.ledger;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sfp.SfpException;
import sfp.internal.job.LedgerFile;
import sfp.internal.job.MarksFile;
import sfp.internal.job.Row;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.Mark;
import sfp.internal.search.Position;
import sfp.internal.source.SearchSpec;

/** Joins the marks of a ledger's shards, so that an index needs no second search. */
final class LedgerMarks {
  private LedgerMarks() {}

  /**
   * Returns the marks of a whole order, counted from its start.
   *
   * @param marksFile has the marks of a ledger of version 1, and need not exist
   * @throws SfpException unless the ledger is the finished one of this whole list
   */
  static List<Mark> read(int dimension, Path file, Path marksFile) throws IOException {
    LedgerFile ledger = LedgerFile.read(file);
    SearchSpec search = ledger.spec().search();
    if (search.dimension() != dimension
        || !search.vertices().equals(SearchSpec.of(dimension).vertices())
        || !ledger.spec().where().isEmpty()) {
      throw new SfpException(file + " is not the ledger of the whole list of d=" + dimension);
    } else if (ledger.finished().size() < ledger.count()) {
      throw new SfpException(file + " is unfinished");
    }
    Map<Integer, List<Mark>> byShard = MarksFile.read(ledger, marksFile);
    List<Mark> marks = new ArrayList<>();
    Mark start = new Mark(Position.START.toString(), 0, 0);
    for (Row row : ledger.finished()) {
      Checkpoint state = row.state();
      marks.add(start);
      for (Mark mark : byShard.getOrDefault(row.index(), List.of())) {
        marks.add(after(start, mark));
      }
      start =
          after(
              start,
              new Mark(
                  state.scope().to().toString(), state.totals().count(), state.effort().steps()));
    }
    marks.add(start);
    return marks;
  }

  private static Mark after(Mark start, Mark offset) {
    return new Mark(
        offset.position(), start.before() + offset.before(), start.steps() + offset.steps());
  }
}
