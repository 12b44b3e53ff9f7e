package sfp.internal.serve;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import sfp.Drawing;
import sfp.Invariants;
import sfp.Layout;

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
        Rows rows = new Rows(replies);
        try {
          yield Sources.query(request, replies).write(Layout.jsonLines(request.columns()), rows);
        } finally {
          rows.flush();
        }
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

  private static Map<String, String> byName(List<String> names, UnaryOperator<String> text) {
    Map<String, String> texts = new LinkedHashMap<>();
    names.forEach(name -> texts.put(name, text.apply(name)));
    return texts;
  }
}
