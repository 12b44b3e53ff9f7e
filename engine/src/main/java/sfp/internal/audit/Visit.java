package sfp.internal.audit;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.lattice.Order;

/** What the search still owes at one node of its path: a verdict, lists, and visits to children. */
final class Visit {
  private static final int[][] NONE = {};

  private final @Nullable Visit parent;
  private final Coverage coverage;
  private final Task task;
  private final Node node;
  private Loop loop;
  private @Nullable ProvedFacets facets;

  /** The children from {@code next} up to {@code end} are owed. */
  private int next;

  private int end;
  private boolean owesVerdict;
  private boolean owesList;
  private boolean owesDeepList;

  private Visit(@Nullable Visit parent, Loop loop, Coverage coverage) {
    this.parent = parent;
    this.loop = loop;
    this.coverage = coverage;
    task = loop.prospects.task();
    node = loop.prospects.node();
  }

  private static Visit fresh(
      @Nullable Visit parent, Prospects prospects, boolean isRefuted, Coverage coverage) {
    Visit visit = new Visit(parent, new Loop(prospects, NONE, isRefuted), coverage);
    visit.owesVerdict = true;
    visit.owesList = true;
    visit.owesDeepList = prospects.leastDepth() == 0;
    return visit;
  }

  static Visit ofRoot(Task task, Coverage coverage) {
    return fresh(null, Prospects.ofRoot(task), task.isEmpty(), coverage);
  }

  /** Takes up some children of a loop, and perhaps the deep ones that follow it. */
  static Visit of(Loop loop, int[][] children, boolean toEnd, Coverage coverage) {
    Visit visit = new Visit(null, loop, coverage);
    if (children.length > 0) {
      visit.next = Arrays.binarySearch(loop.list, children[0], Order.POINTS);
      visit.end = visit.next + children.length;
    }
    visit.owesDeepList = toEnd && loop.prospects.leastDepth() == 0;
    return visit;
  }

  @Nullable Visit parent() {
    return parent;
  }

  ProvedFacets facets() {
    if (facets == null) {
      facets = new ProvedFacets(node, parent == null ? Set.of() : parent.facets().handedDown());
    }
    return facets;
  }

  Visit enter(int[] child) {
    passTo(child);
    return fresh(this, loop.prospects.after(child), loop.isRefuted, coverage);
  }

  Loop handBack(int[][] children, boolean toEnd) {
    Arrays.stream(children).forEach(this::passTo);
    owesDeepList &= !toEnd;
    return loop;
  }

  private void passTo(int[] child) {
    confirmNoOutput();
    while (next < end && !Arrays.equals(loop.list[next], child)) {
      skip();
    }
    node.require(next++ < end, "the order of the children");
  }

  private void skip() {
    int[] child = loop.list[next++];
    int[][] path = node.pointsWith(child);
    if (!loop.isRefuted && node.mayComeNext(child)) {
      node.require(task.isBeforeStart(path) || task.isPastEnd(path), "passing over a child");
    }
  }

  private void skipRest() {
    while (next < end) {
      skip();
    }
  }

  void found(int vertexCount, Polytope polytope) {
    boolean isNode =
        vertexCount == node.vertices.length && polytope.equals(Polytope.of(node.vertices));
    node.require(owesVerdict && isNode && isOutput(), "a polytope of the list");
    owesVerdict = false;
  }

  private void confirmNoOutput() {
    node.require(!(owesVerdict && isOutput()), "leaving out a polytope");
    owesVerdict = false;
  }

  private boolean isOutput() {
    return task.wants(node.points()) && node.isNormalForm();
  }

  /** Confirms the node's first list, which is generated at the root and inherited elsewhere. */
  void listed(int[][] list, Claims claims) {
    node.require(owesList, "a second list");
    owesList = false;
    coverage.node();
    take(loop.prospects, list, claims, this::confirmFirstList);
  }

  private void confirmFirstList(ListAudit audit) {
    if (parent == null) {
      audit.confirmGenerated(coverage);
    } else {
      audit.confirmInherited(parent.loop.list, parent.next - 1, parent.loop.prospects.folded());
    }
  }

  void listedDeep(int[][] list, Claims claims) {
    node.require(owesDeepList && !owesList, "the place of a list");
    owesDeepList = false;
    skipRest();
    take(loop.prospects.deep(), list, claims, audit -> audit.confirmGenerated(coverage));
  }

  private void take(Prospects before, int[][] list, Claims claims, Consumer<ListAudit> check) {
    for (int i = 0; i < list.length; i++) {
      boolean inOrder =
          i == 0 ? node.precedes(list[0]) : Order.POINTS.compare(list[i - 1], list[i]) < 0;
      boolean inStage = (Node.depth(list[i]) == 0) == (before.leastDepth() == 0);
      node.require(inOrder && inStage, "the order of the candidates");
    }
    next = 0;
    end = list.length;
    boolean isRefuted = loop.isRefuted || !before.canGrow() || facets().contradictNode();
    loop = new Loop(before, list, true);
    if (!isRefuted) {
      confirm(before, list, claims, check);
    }
  }

  private void confirm(Prospects before, int[][] list, Claims claims, Consumer<ListAudit> check) {
    // A smaller image refutes the node, but is dear to look for at each of the many deep ones.
    boolean isLevel = Node.depth(node.vertices[node.vertices.length - 1]) == 0;
    if (isLevel && node.hasSmallerImage(node.firstFacet())) {
      return;
    }
    try {
      ListAudit audit = new ListAudit(before, claims, facets(), list);
      check.accept(audit);
      audit.confirmLastVertices();
      loop = new Loop(audit.prospects(), list, false);
    } catch (IllegalStateException unconfirmed) {
      if (!node.hasSmallerImage(node.firstFacet())) {
        throw unconfirmed;
      }
    }
  }

  /** Confirms that nothing is owed. A list that the search never made counts as empty. */
  void leave(Claims claims) {
    confirmNoOutput();
    if (owesList) {
      listed(NONE, claims);
    }
    skipRest();
    if (owesDeepList && !task.endsBeforeDeepChildren(node.points())) {
      listedDeep(NONE, claims);
    }
  }
}
