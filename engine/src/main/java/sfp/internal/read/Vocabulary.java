package sfp.internal.read;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The keys, labels and constructors that change what a matrix means. All readers share them. */
final class Vocabulary {
  /** Written in lower case without underscores. One that ends in '(' counts only as a call. */
  private static final Map<Role, String> WORDS =
      Map.of(
          Role.POINTS,
          "vertices verts vertexlist points normalform polytope polygon polyhedron latticepolytope"
              + " convexhull conv vrepresentation deltapolar",
          Role.RAYS,
          "rays raylist raygenerators inputrays facefan",
          Role.FACETS,
          "facets inequalities ieqs inequality hrepresentation inhominequalities",
          Role.EITHER_SIDE,
          "polar( polarize( facetnormals",
          Role.NORMAL_FAN,
          "normalfan",
          Role.RELATIONS,
          "relations primitiverelations",
          Role.WEIGHTS,
          "weights weightmatrix charges",
          Role.VARIETY,
          "normaltoricvariety toricvariety polyhedralfan fan(",
          Role.CONES,
          "cones maxcones maximalcones inputcones conelist incidencematrix",
          Role.OTHER,
          "fvector hvector hstar betti weiltoclass linealityspace verticesinfacets adjacency edges"
              + " faces primitivecollections simplices triangulation attrs");

  private static final Map<String, Role> ROLES = new HashMap<>();

  static {
    WORDS.forEach(
        (role, words) ->
            Pattern.compile(" ").splitAsStream(words).forEach(w -> ROLES.put(w, role)));
    ROLES.put("cone(", Role.CONE);
  }

  /** Names that stand before the coordinates of one point, as in {@code N(1, 0)}. */
  private static final Pattern POINT =
      Pattern.compile(
          "[NMc]|ZZ|QQ|[uvw]_?[0-9]*|(?i:.{0,40}(vector|vec|point|vertex|vert|ray|rho|row|tuple|elem)"
              + "|int|list)_?[0-9]*");

  /** Headers of columns that hold a coordinate. */
  private static final Pattern COORDINATE =
      Pattern.compile("(?i)[a-hw-z]|([a-z]|col|coord|coordinate|column)[ _.]?[0-9]+|[0-9]+");

  /** Headers of columns that hold none, even if they hold numbers. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)#|no\\.?|nr\\.?|(.*[ _])?(id|idx|index|number|name|label)|num|row|vertex|ray|point"
              + "|polytope|polygon|variety|dim|dimension|degree|rank|notes?|remarks?|comments?|year"
              + "|unnamed: 0");

  /**
   * A role, and the word that gave it.
   *
   * @param word in lower case and without underscores, or empty
   */
  record Term(Role role, String word) {
    static final Term NONE = new Term(Role.NONE, "");

    /** Returns the term for what follows one more word, or stands in its brackets. */
    Term then(String next, boolean call) {
      Term inner = of(next, call);
      boolean hull = inner.role == Role.POINTS || inner.role == Role.HOMOGENEOUS;
      // Macaulay2 takes a matrix for the polytope of its columns; OSCAR takes one for the rays.
      boolean columns = word.equals(MACAULAY2) && next.equals("matrix");
      if (role == Role.VARIETY && (hull || columns)) {
        return new Term(Role.NORMAL_FAN, columns ? COLUMNS : inner.word);
      } else if (role == Role.NORMAL_FAN && inner.role == Role.EITHER_SIDE) {
        return new Term(Role.RAYS, inner.word);
      } else if (next.equals("transpose") && (word.equals(MACAULAY2) || meansColumns())) {
        return new Term(Role.NORMAL_FAN, next);
      }
      boolean settled = role == Role.NORMAL_FAN || role == Role.EITHER_SIDE;
      return inner.role == Role.NONE || (settled && hull) ? this : inner;
    }

    /** Returns whether the points are known to be the columns. */
    boolean meansColumns() {
      return word.equals(COLUMNS);
    }
  }

  private static final String MACAULAY2 = "normalToricVariety";
  private static final String COLUMNS = "normalToricVariety matrix";

  private Vocabulary() {}

  /** Looks up a key, or the last name in a word such as {@code P.vertices} or {@code rays2}. */
  static Term of(String word, boolean call) {
    int end = word.length();
    while (end > 0 && !Character.isLetter(word.charAt(end - 1))) {
      end--;
    }
    int start = end;
    while (start > 0 && isInName(word.charAt(start - 1))) {
      start--;
    }
    String name = word.substring(start, end).strip();
    if (name.equals("VERTICES") || name.equals("POINTS")) {
      return new Term(Role.HOMOGENEOUS, name.toLowerCase(Locale.ROOT));
    } else if (name.equals(MACAULAY2)) {
      return new Term(Role.VARIETY, name);
    }
    String key = name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    Role role = ROLES.get(call && !ROLES.containsKey(key) ? key + "(" : key);
    return role == null ? Term.NONE : new Term(role, key);
  }

  private static boolean isInName(char c) {
    return Character.isLetter(c) || c == '_' || c == '-' || c == ' ';
  }

  static boolean namesPoint(String word) {
    return POINT.matcher(word).matches();
  }

  static boolean namesCoordinate(String header) {
    return COORDINATE.matcher(header).matches();
  }

  static boolean namesLabel(String header) {
    return LABEL.matcher(header).matches();
  }

  /** Returns whether a text has three letters in a row, which no damaged number has. */
  static boolean isWordy(String text) {
    int letters = 0;
    for (int i = 0; i < text.length() && letters < 3; i++) {
      char c = text.charAt(i);
      letters = Character.isIdeographic(c) ? 3 : Character.isLetter(c) ? letters + 1 : 0;
    }
    return letters == 3;
  }
}
