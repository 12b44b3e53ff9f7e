package sfp.internal.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sfp.Polytope;
import sfp.SfpException;

/** A JSON object, with each value as a flat list of texts. One that is null or empty is absent. */
record Request(Map<String, List<String>> fields) {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  static Request parse(String json) throws IOException {
    Map<String, List<String>> fields = new HashMap<>();
    try (JsonParser parser = JSON.createParser(json)) {
      String name = "";
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME) {
          name = parser.getText();
        } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          fields.computeIfAbsent(name, key -> new ArrayList<>()).add(parser.getText());
        }
      }
    }
    return new Request(fields);
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  boolean flag(String name) {
    return texts(name).contains("true");
  }

  List<String> texts(String name) {
    return fields.getOrDefault(name, List.of());
  }

  String text(String name) {
    return texts(name).get(0);
  }

  String[] columns() {
    return texts("columns").toArray(String[]::new);
  }

  long number(String name) {
    return parse(name, text(name), Long.SIZE);
  }

  int[] integers(String name) {
    return texts(name).stream().mapToInt(text -> (int) parse(name, text, Integer.SIZE)).toArray();
  }

  List<Polytope> polytopes() {
    return texts("polytopes").stream().map(Packing::unpack).toList();
  }

  Polytope polytope() {
    return Packing.unpack(text("polytopes"));
  }

  private static long parse(String name, String text, int bits) {
    try {
      return bits == Long.SIZE ? Long.parseLong(text) : Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new SfpException(name + ": " + text + " does not fit in " + bits + " bits", e);
    }
  }
}
