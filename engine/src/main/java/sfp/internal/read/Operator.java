package sfp.internal.read;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a constructor or a method does, with the names that programs have for it. */
enum Operator {
  /** Leaves the points as they are. */
  SAME(
      "matrix map mat tensor dataframe graphics array asarray list tuple set frozenset sorted sort "
          + "vector entries new copy deepcopy rbind rows tolist astype changering pointcollection "
          + "rec record dict int int64 zz qq bigint matrixform tableform"),
  /** The same, and makes no point of its arguments: it prints, stores or asks. */
  ASK(
      "print println show display return identify append push push! plot plot3d dim dimension "
          + "appendto degree volume fvector normalform ehrhartpolynomial"),
  TRANSPOSE("transpose transposedmat t columnmatrix columns cbind permutedims"),
  INDICES("incidencematrix"),
  CONE("cone positivehull poshull conefromvdata"),
  HULL(
      "polytope polygon polyhedron latticepolytope latticepolytopeppl reflexivepolytope convexhull "
          + "convexhullmesh conv hull"),
  /** The hull of a matrix that has been turned, so that its rows are known to be the points. */
  COLUMN_HULL(""),
  /** The vertices of a polytope, or the rays of a fan. */
  VERTICES("vertices rays raygenerators"),
  POLAR("polar polarize dual polardual dualpolytope polarpolytope"),
  FACE_FAN("facefan spanningfan"),
  NORMAL_FAN("normalfan dualfan innernormalfan"),
  /** The variety of rays, of a fan, or of the normal fan of a polytope. */
  VARIETY("normaltoricvariety toricvariety cprfanotoricvariety"),
  /** The fan of some rays. */
  FAN("polyhedralfan rationalpolyhedralfan fan fan2d");

  private static final Map<String, Operator> BY_WORD = Vocabulary.table(values(), o -> o.words);

  /** Functions that ask about a polytope, and give none. */
  private static final Pattern QUESTION =
      Pattern.compile("(is|has|n|num)([_A-Z].*|vertices|facets|points|rays)|Is\\p{Lu}.*");

  private static final Pattern PREFIX =
      Pattern.compile("matrix|transpose|entries|polar|dual|[cC]onv|polytope|new|\\w+[A-Z_]\\w+");

  private final String words;

  Operator(String words) {
    this.words = words;
  }

  static @Nullable Operator of(String name) {
    Operator operator = BY_WORD.get(Vocabulary.plain(name));
    return operator == null && QUESTION.matcher(name).matches() ? ASK : operator;
  }

  /** A method that is named after a constructor gives a part of its object. */
  static @Nullable Operator ofMethod(String name) {
    return Regex.matches(name, "append|push") ? null : name.equals("fan") ? SAME : of(name);
  }

  /** Returns whether a word is an operator that may stand before its operand with no brackets. */
  static boolean isPrefix(String word) {
    return of(word) != null && of(word) != ASK && PREFIX.matcher(word).matches();
  }

  boolean givesFan() {
    return compareTo(FACE_FAN) >= 0;
  }
}
