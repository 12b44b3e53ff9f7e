package sfp.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import sfp.Counts;
import sfp.Estimate;
import sfp.Ledger;

/** What {@code status} prints of a ledger. */
final class LedgerReport {
  private LedgerReport() {}

  static String text(Ledger ledger) {
    boolean finished = ledger.finishedCount() == ledger.shardCount();
    String soFar = finished ? "" : " so far";
    Counts counts = ledger.survey().counts();
    int rows = ledger.shards().size();
    return "%s: %s, %s of %s shards complete\n"
            .formatted(
                ledger.command(),
                finished ? "finished" : Words.percent(ledger.share(), false) + " done",
                ledger.finishedCount(),
                ledger.shardCount())
        + "checked: the %s of %s, and that they %s\n"
            .formatted(
                ledger.hasChecksums() ? "checksums and sums" : "sums",
                Words.count(rows, "shard"),
                finished ? "tile the order" : "fit together")
        + (ledger.hasChecksums()
            ? ""
            : "not checked: its digests, since format 1 has no checksums; --repeat checks them\n")
        + (finished ? "" : outlook(ledger))
        + line("polytopes" + soFar, counts.total())
        + line("products" + soFar, ledger.products())
        + line("Bott manifolds" + soFar, ledger.bottManifolds())
        + line("fingerprint" + soFar, ledger.fingerprint())
        + line("core-hours" + soFar, coreHours(ledger))
        + (ledger.finishedCount() == 0
            ? ""
            : provenance(ledger)
                + "\ncounts"
                + soFar
                + ":\n"
                + CountTable.render(ledger.dimension(), counts, false));
  }

  private static String provenance(Ledger ledger) {
    return line("builds", String.join(", ", ledger.builds()))
        + line(
            "methods",
            ledger.methods().entrySet().stream()
                .map(entry -> entry.getKey() + " (" + Words.count(entry.getValue(), "shard") + ")")
                .collect(Collectors.joining(", ")));
  }

  private static String outlook(Ledger ledger) {
    return ledger
        .outlook()
        .map(
            outlook ->
                line("estimate", "from " + outlook.shards() + " random shards, with 95% intervals")
                    + line("  polytopes in all", interval("%.0f", outlook.polytopes()))
                    + line("  core-hours in all", interval("%.2f", outlook.coreHours())))
        .orElse(line("estimate", "none; the finished shards are too few, or no random sample"));
  }

  private static String interval(String number, Estimate.Interval interval) {
    return String.format(
        Locale.ROOT,
        "N (N to N)".replace("N", number),
        interval.value(),
        interval.low(),
        interval.high());
  }

  private static String line(String label, Object value) {
    return label + ": " + value + "\n";
  }

  private static double coreHours(Ledger ledger) {
    return (double) Math.round((double) ledger.processorTime().toMillis() / 36_000) / 100;
  }

  static String json(Ledger ledger) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      Counts counts = ledger.survey().counts();
      json.writeStartObject();
      json.writeStringField("query", ledger.command());
      json.writeNumberField("dimension", ledger.dimension());
      json.writeNumberField("rows", ledger.shardCount());
      json.writeNumberField("finished", ledger.finishedCount());
      json.writeBooleanField("checksums", ledger.hasChecksums());
      json.writeNumberField("polytopes", counts.total());
      json.writeObjectFieldStart("by_vertices");
      for (Map.Entry<Integer, Long> entry : counts.byVertices().entrySet()) {
        json.writeNumberField(entry.getKey().toString(), entry.getValue());
      }
      json.writeEndObject();
      json.writeNumberField("products", ledger.products());
      json.writeNumberField("bott_manifolds", ledger.bottManifolds());
      json.writeStringField("fingerprint", ledger.fingerprint());
      json.writeNumberField("steps", ledger.steps());
      json.writeNumberField("core_hours", coreHours(ledger));
      json.writeArrayFieldStart("commits");
      for (String build : ledger.builds()) {
        json.writeString(build);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text + "\n";
  }
}
