package sfp.internal.cli;

import static sfp.internal.cli.VerifySummary.line;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import sfp.Balance;

/**
 * The summary of {@code verify --balanced}.
 *
 * @param lists the summaries of the lists that were read; the other dimensions gave only terms
 */
record BalanceSummary(Balance balance, List<VerifySummary> lists) {
  String text() {
    StringBuilder text = new StringBuilder();
    Table table = new Table().add("dimension", "identity", "keys", "differ", "bases", "results");
    List<Balance.Identity> identities = balance.identities();
    int keys = 0;
    int differing = 0;
    for (Balance.Identity one : identities) {
      one.faults().forEach(fault -> text.append(fault).append('\n'));
      int faults = one.faults().size();
      table.add(
          one.dimension(), one.construction(), one.keys(), faults, one.bases(), one.results());
      keys += one.keys();
      differing += faults;
    }
    text.append(identities.isEmpty() ? "" : table.aligned(1) + "\n").append(reach()).append('\n');
    Set<Integer> unread = new TreeSet<>();
    balance.parts().forEach(part -> unread.add(part.dimension()));
    for (VerifySummary list : lists) {
      text.append(list.findings()).append(lists.size() > 1 ? "\n" : "");
      unread.removeAll(list.result().verification().dimensions());
    }
    if (!unread.isEmpty()) {
      String dimensions = unread.stream().map(String::valueOf).collect(Collectors.joining(", "));
      text.append(line("terms only", "dimension " + dimensions + "; no record was checked"));
    }
    String state =
        keys == 0
            ? "not checked; these lists allow no identity"
            : differing == 0
                ? "yes, for all " + keys + " keys"
                : "no, for " + differing + " of " + keys + " keys";
    return text + line("balanced", state) + line("result", verdict());
  }

  private String reach() {
    Table table = new Table().add("dimension", "Picard ranks", "polytopes", "with no term");
    for (Balance.Part part : balance.parts()) {
      String ranks = part.isWhole() ? "all" : part.minPicardRank() + ".." + part.maxPicardRank();
      table.add(part.dimension(), ranks, part.polytopes(), part.withoutTerm());
    }
    return table.aligned();
  }

  /** Returns the weakest verdict of all. */
  private String verdict() {
    boolean whole = balance.parts().stream().allMatch(Balance.Part::isWhole);
    String verdict =
        !balance.passed() ? "FAILED" : whole ? "passed" : "passed, for these Picard ranks";
    for (VerifySummary list : lists) {
      verdict = verdict.equals("passed") || !list.result().passed() ? list.verdict() : verdict;
    }
    return verdict;
  }
}
