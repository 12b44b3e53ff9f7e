package sfp.internal.serve;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import sfp.Drawing;
import sfp.Invariants;
import sfp.Layout;
import sfp.Progress;
import sfp.Query;

/** What the client can ask for. */
final class Calls {
  private Calls() {}

  /** Returns the result, after sending any rows. */
  static Object answer(Request request, Replies replies) throws IOException {
    String call = request.text("call");
    return switch (call) {
      case "check" -> {
        Sources.query(request, replies);
        yield true;
      }
      case "rows" -> {
        sendRows(request, replies);
        yield true;
      }
      case "count" -> Sources.query(request, replies).count();
      case "types" -> byName(Layout.jsonLines(request.columns()).columns(), Invariants::columnType);
      case "meanings" -> byName(Invariants.columnNames(), Invariants::columnMeaning);
      case "meaning" -> Invariants.columnMeaning(request.text("column"));
      case "describe" -> Invariants.of(request.polytope()).describe();
      case "draw" -> Drawing.svg(List.of(Invariants.of(request.polytope()).id().orElseThrow()));
      default -> throw new IllegalStateException("no call is called " + call);
    };
  }

  private static void sendRows(Request request, Replies replies) throws IOException {
    Query query = Sources.query(request, replies);
    Rows rows = new Rows(replies);
    try {
      if (request.texts("columns").equals(Rows.IDS)) {
        // As the text would be, the rows are flushed whenever the progress is told.
        Consumer<Progress> listener = progress -> rows.flush();
        if (request.flag("progress")) {
          listener = listener.andThen(replies::progress);
        }
        query.withProgress(listener).forEach(rows::addWithIds, "rank");
      } else {
        query.write(Layout.jsonLines(request.columns()), rows);
      }
    } finally {
      rows.flush();
    }
  }

  private static Map<String, String> byName(List<String> names, UnaryOperator<String> text) {
    Map<String, String> texts = new LinkedHashMap<>();
    names.forEach(name -> texts.put(name, text.apply(name)));
    return texts;
  }
}
