package sfp.internal.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The keys, labels and constructors that change what a matrix means. All readers share them. */
final class Vocabulary {
  /**
   * A role, and the word that gave it.
   *
   * @param word in lower case and without underscores, but for polymake's; or empty
   */
  record Term(Role role, String word) {
    static final Term NONE = new Term(Role.NONE, "");
  }

  /** What a constructor or a method does. */
  enum Operator {
    /** Leaves the points as they are. */
    SAME,
    /** The same, and makes no point of its arguments: it prints, stores or asks. */
    ASK,
    TRANSPOSE,
    INDICES,
    CONE,
    HULL,
    /** The hull of a matrix that has been turned, so that its rows are known to be the points. */
    COLUMN_HULL,
    /** The vertices of a polytope, or the rays of a fan. */
    VERTICES,
    POLAR,
    FACE_FAN,
    NORMAL_FAN,
    /** The variety of rays, of a fan, or of the normal fan of a polytope. */
    VARIETY,
    /** The fan of some rays. */
    FAN;

    boolean isGeometric() {
      return compareTo(HULL) >= 0;
    }
  }

  private static final Map<String, Role> ROLES = new HashMap<>();
  private static final Map<String, Operator> OPERATORS = new HashMap<>();

  static {
    enter(
        ROLES,
        Role.POINTS,
        "vertices verts vertexlist points pts pointlist inpolytope normalform polytope polygon polyhedron latticepolytope convexhull conv v-representation deltapolar");
    enter(ROLES, Role.RAYS, "rays raylist raygenerators inputrays facefan");
    enter(
        ROLES,
        Role.FACETS,
        "facets inequalities ieqs inequality h-representation inhominequalities supporthyperplanes halfspaces");
    enter(ROLES, Role.EITHER_SIDE, "facetnormals");
    enter(ROLES, Role.RELATIONS, "relations primitiverelations");
    enter(ROLES, Role.WEIGHTS, "weights weightmatrix charges glsm grading gradings");
    enter(
        ROLES,
        Role.DUAL,
        "dual polar duallist dualvertices dualpolytope polarvertices momentpolytope");
    enter(ROLES, Role.CONES, "cones maxcones maximalcones inputcones conelist incidencematrix");
    enter(ROLES, Role.IDEAL, "irrelevantideal srideal stanleyreisnerideal");
    enter(
        ROLES,
        Role.EXCLUDED,
        "equations eqns inhomequations linearity lineality linealityspace inputlineality affinehull linearspan congruences inhomcongruences subspace excludedfaces");
    enter(
        ROLES,
        Role.OTHER,
        "fvector hvector hstar betti weiltoclass verticesinfacets adjacency edges faces primitivecollections simplices triangulation attrs centre center centroid barycentre barycenter dualbarycentre origin shape degree degrees");
    enter(
        OPERATORS,
        Operator.SAME,
        "matrix map mat tensor dataframe graphics array asarray list tuple set frozenset sorted sort vector entries new copy deepcopy rbind rows tolist astype changering pointcollection dict int int64 zz qq bigint matrixform tableform");
    enter(
        OPERATORS,
        Operator.ASK,
        "print println show display return identify append push push! plot plot3d dim dimension degree volume fvector normalform ehrhartpolynomial");
    enter(
        OPERATORS,
        Operator.TRANSPOSE,
        "transpose transposedmat t columnmatrix columns cbind permutedims");
    enter(OPERATORS, Operator.INDICES, "incidencematrix");
    enter(OPERATORS, Operator.CONE, "cone positivehull poshull conefromvdata");
    enter(
        OPERATORS,
        Operator.HULL,
        "polytope polygon polyhedron latticepolytope latticepolytopeppl reflexivepolytope convexhull convexhullmesh conv hull");
    enter(OPERATORS, Operator.VERTICES, "vertices rays raygenerators");
    enter(OPERATORS, Operator.POLAR, "polar polarize dual polardual dualpolytope polarpolytope");
    enter(OPERATORS, Operator.FACE_FAN, "facefan spanningfan");
    enter(OPERATORS, Operator.NORMAL_FAN, "normalfan dualfan innernormalfan");
    enter(
        OPERATORS,
        Operator.VARIETY,
        "normaltoricvariety toricvariety cprfanotoricvariety polyhedralfan rationalpolyhedralfan fan fan2d");
  }

  /** Functions that ask about a polytope, and give none. */
  private static final Pattern QUESTION =
      Pattern.compile("(is|has|n|num)([_A-Z].*|vertices|facets|points|rays)|Is\\p{Lu}.*");

  /** The operators that may stand before their operand with no brackets. */
  private static final Pattern PREFIX =
      Pattern.compile("matrix|transpose|entries|polar|dual|[cC]onv|polytope|new|\\w+[A-Z_]\\w+");

  private static final Pattern PROSE = Pattern.compile("(?<!\\w)(?!NaN)\\p{L}{3,}+(?![0-9])");
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}{1,7}+)_?([0-9]{1,6}+)");

  /** Names that stand before the coordinates of one point, as in {@code N(1, 0)}. */
  private static final Pattern POINT =
      Pattern.compile(
          "[NMc]|ZZ|QQ|[uvw]_?[0-9]*|(?i:.{0,40}(vector|vec|point|vertex|vert|ray|rho|row|tuple|elem)"
              + "|int|list)_?[0-9]*");

  /** Headers of columns that hold a coordinate. */
  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?i)[a-hw-z]|\\[,[0-9]+\\]|([a-z]|col|coord|coordinate|column)[ _.]?[0-9]+|[0-9]+");

  /** Headers of columns that hold none, even if they hold numbers. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)#|no\\.?|nr\\.?|(.*[ _])?(id|idx|index|number|name|label)|num|row|vertex|ray|point"
              + "|polytope|polygon|variety|dim|dimension|degree|rank|notes?|remarks?|comments?|year"
              + "|unnamed: 0");

  private Vocabulary() {}

  private static <T> void enter(Map<String, T> table, T meaning, String words) {
    Arrays.stream(words.split(" ")).forEach(word -> table.put(plain(word), meaning));
  }

  /** Returns a name in lower case, without underscores or the parameters of its type. */
  private static String plain(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length() && "<{".indexOf(name.charAt(i)) < 0; i++) {
      key.append("_- ".indexOf(name.charAt(i)) < 0 ? Character.toLowerCase(name.charAt(i)) : "");
    }
    return key.toString();
  }

  /** Looks up a key, which may end in a number, as {@code rays2} does. */
  static Term of(String word) {
    int end = word.length();
    while (end > 0 && !Character.isLetter(word.charAt(end - 1))) {
      end--;
    }
    if (end < 3) {
      return Term.NONE;
    }
    String name = word.substring(word.lastIndexOf('.', end - 1) + 1, end).strip();
    if (name.equals("VERTICES") || name.equals("POINTS")) {
      return new Term(Role.HOMOGENEOUS, name);
    }
    String key = name.contains("{RayVector") ? "rays" : plain(name);
    Role role = ROLES.get(key);
    return role == null ? Term.NONE : new Term(role, key);
  }

  /** Looks up the name of an argument. */
  static Term keyword(String word) {
    return word.equals("lines") ? new Term(Role.EXCLUDED, word) : of(word);
  }

  static @Nullable Operator operator(String name) {
    Operator operator = OPERATORS.get(plain(name));
    return operator == null && QUESTION.matcher(name).matches() ? Operator.ASK : operator;
  }

  /** A method that is named after a constructor gives a part of its object. */
  static @Nullable Operator method(String name) {
    return name.matches("append|push") ? null : name.equals("fan") ? Operator.SAME : operator(name);
  }

  static boolean isPrefix(String word) {
    return PREFIX.matcher(word).matches()
        && operator(word) != null
        && operator(word) != Operator.ASK;
  }

  /** Returns the letters of a name such as {@code v_6}, or nothing if it has no index. */
  static String stem(String name) {
    Matcher indexed = INDEXED.matcher(name);
    return indexed.matches() ? indexed.group(1) : "";
  }

  /** Returns the index of a name with this stem, or -1. */
  static int index(String name, String stem) {
    Matcher indexed = INDEXED.matcher(name);
    return indexed.matches() && indexed.group(1).equals(stem)
        ? Integer.parseInt(indexed.group(2))
        : -1;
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

  /** Counts the words of a text that stand by themselves, as those of prose do. */
  static long countWords(String text) {
    return PROSE.matcher(text).results().limit(Limits.NESTING).count();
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
