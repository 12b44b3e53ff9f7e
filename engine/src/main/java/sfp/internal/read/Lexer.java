package sfp.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Token.Kind;

/**
 * Cuts the lines of free text into tokens. This is the one place that knows how programs and LaTeX
 * dress up their numbers. A line that holds only a comment is left out; it is not a blank line.
 */
final class Lexer extends Lookahead {
  /** A token that is more than a plain word, number or sign. One without a kind is a space. */
  private record Rule(String starts, Pattern pattern, @Nullable Kind kind, String text) {}

  private static final String DIGITS = "0123456789";
  private static final List<Rule> RULES =
      List.of(
          rule("\\", "\\\\\\\\(\\[[^\\]]{1,9}\\])?|\\\\cr\\b", Kind.SIGN, ";"),
          rule(
              "\\[",
              "\\\\begin\\{\\w*matrix\\*?\\}(\\[\\w\\])?|\\[\\*(?= |$|[^*]{0,999}+\\*\\])",
              Kind.OPEN,
              "["),
          rule("\\*", "\\\\end\\{\\w*matrix\\*?\\}|\\*\\]", Kind.CLOSE, "]"),
          rule("\\⟨", "\\\\langle|⟨", Kind.OPEN, "<"),
          rule("\\⟩", "\\\\rangle|⟩", Kind.CLOSE, ">"),
          rule("\\+", "\\\\pm(?![a-z])|\\+/-", Kind.SIGN, "±"),
          rule("\\.·…⋮⋯", "\\\\[lcv]?dots[bc]?|[.·]( ?[.·]){2}|[…⋮⋯]", Kind.SIGN, "..."),
          rule("\\<≤", "\\\\leq?(slant)?(?![a-z])|<=|≤", Kind.SIGN, "≤"),
          rule("\\>≥", "\\\\geq?(slant)?(?![a-z])|>=|≥", Kind.SIGN, "≥"),
          rule("\\", "\\\\cup(?![a-z])", Kind.SIGN, "∪"),
          rule("\\%·", "\\\\cdot(?![a-z])|%\\*%|·", Kind.SIGN, "*"),
          rule(
              "\\|×⊕∖∩∓½",
              "\\\\(setminus|times|oplus|cap|mp)\\b|\\|\\||\\|>(?= ?\\w)|[×⊕∖∩∓½]",
              Kind.SIGN,
              "@"),
          rule(
              "*\\.cjJudmi",
              "(?<=[\\]})][ ~]{0,2})(\\*\\* |\\\\( (?=[\\[{])|$)|\\.[*+/](?= )|(?<= )\\. (?=[a-z{])|if(?= .{1,99} else )"
                  + "|(cat|[jJ]oin|union|diff|minus|meet)(?=[ ~]++([\\[{]|\\w{1,2}\\b(?! ?\\w))))",
              Kind.SIGN,
              "@"),
          // These operators of R, Macaulay2, numpy and Mathematica look like comments.
          rule(
              "%#/",
              "%[>o]%|(?<=\\})#(?=[0-9])|(?<=\\) ?)(%|//)(?= ?-?[0-9]++\\W*+$)(?<=(array|atrix)\\(.{1,999})"
                  + "|(?<=\\} ?)//(?= ?(Most|Rest|First|Last|Flatten|Abs|Minus|\\w++\\[.*&)\\W*+$)",
              Kind.SIGN,
              "@"),
          rule("\\!≠", "\\\\neq?(?![a-z])|!=|≠", Kind.SIGN, "≠"),
          rule("\\", "\\\\[dt]?frac\\{(-?[0-9]++)\\}\\{([0-9]++)\\}", Kind.NUMBER, "$1/$2"),
          rule(
              "\\",
              "\\\\((begin|end)\\{[\\w*]*+\\}(\\[\\w*+\\])?"
                  + "(\\{([lcr|*0-9 ]|@\\{\\}|\\{[lcr0-9]++\\}){1,99}\\})?"
                  + "|(\\w*phantom|label|\\w*ref|cite\\w*|[hv]space|cline)(\\[[^\\]]{0,99}\\])?"
                  + "\\{[^}]{0,99}\\}|((left|right)\\.?|[bB]igg?[lr]?|hline|\\w+rule|q?quad"
                  + "|displaystyle|item)(?![a-z])|[,;:! ()\\[\\]]|(?=[{}a-zA-Z]))",
              null,
              ""),
          rule("[", "(?<!\\w)\\[(,[0-9]++|[0-9]++,(?<=^.{0,9}))\\](?=\\s|$)", Kind.WORD, "$0"),
          rule("{", "\\{[-0-9, ]{1,99}\\} (?=\\|)", null, ""),
          rule("i", "in [0-9]++-d lattice [\\w+]++", Kind.SIGN, Token.BREAK.text()),
          rule("NM", "([NM])(\\+[NM]){1,99}(?=\\()", Kind.WORD, "$1"),
          rule(
              "nuifQZIm",
              "(?:(?:np\\.)?(?:u?int|float)[0-9]++|QQ|ZZ|Integer|mpz)\\(([-0-9./]++)\\)",
              Kind.NUMBER,
              "$1"),
          rule("h", "h\\^?\\*(?= ?[=:])", Kind.WORD, "hstar"),
          rule("hf", "(https?|ftp|file)://[^\\s\\[{(]*+", Kind.TEXT, "$0"),
          rule("#", "#(N/A|[A-Z/0]{3,7}[!?])", Kind.NUMBER, "$0"),
          rule(
              DIGITS + "-+.",
              "(?:(?<![\\w\\])}.])[-+]|(?<![\\w\\])}.])(?=\\.)|(?=[0-9]))"
                  + "(?:[0-9]++(?://?-?[0-9]++|\\.(?!\\.)[0-9]*+)?|\\.[0-9]++)"
                  + "(?:[eE](?:[-+][0-9]++|0++\\b))?(?:L\\b)?",
              Kind.NUMBER,
              "$0"),
          rule(":=<-&", "&?:=|=>|<-(?= )|->(?!\\p{L})|&=&?|=&|==", Kind.SIGN, "="),
          rule("-:", "->|::", Kind.SIGN, "."),
          rule("*", "(?<=[\\w\\])} ])\\*\\*(?= ?[-0-9]| ?\\(-?[0-9]++\\))", Kind.SIGN, "^"),
          rule("*", "(?<![0-9])\\*\\*", null, ""),
          rule("│⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦", ".", Kind.SIGN, "|"));

  /** A name, with the parameters of its type. A product such as xyz is one name a letter. */
  private static final Pattern WORD =
      Pattern.compile(
          "[xyzw](?=[xyzw]{1,3}\\b)|[a-z]_?[0-9]++(?=[xyzt]_?[0-9])|\\p{Lu}\\w++"
              + "(<\\p{L}[\\w:<>, ]{0,99}>|\\{\\p{Lu}\\w{2}[\\w{}, ]{0,99}\\})"
              + "|[\\p{L}_][\\p{L}\\w]*+(-\\p{L}{3,}+){0,9}+(!(?=\\())?");

  private static final Pattern QUOTED =
      Pattern.compile("\"((?:[^\"]++|\"\"){1,99}+)\"|'([^']{1,99}+)'(?!\\w)");
  private static final Pattern LIST = Pattern.compile("[\\[{(]\\s*+[-0-9]++[, ]++[-0-9]|\\[\\[");
  private static final Pattern NUMBERS = Pattern.compile("[0-9][,;\\s]++-?[0-9]|\\be_?[0-9]");
  private static final Pattern ROW = Pattern.compile("\\W*+[0-9]++[,;\\s]++-?[0-9][-0-9,;\\s]*+");

  /** The tokens of large lists, made once. The index is twice the character, plus 1 if spaced. */
  private static final Token[] SINGLES = new Token[2 * 256];

  private static final int MAX_SMALL = 99;
  private static final Token[] SMALL = new Token[2 * (2 * MAX_SMALL + 1)];

  static {
    Arrays.setAll(
        SMALL, i -> Token.of(Kind.NUMBER, Integer.toString(i / 2 - MAX_SMALL), i % 2 == 1));
    for (int i = 0; i < SINGLES.length; i++) {
      char c = (char) (i / 2);
      Kind kind =
          "[{(".indexOf(c) >= 0 ? Kind.OPEN : "]})".indexOf(c) >= 0 ? Kind.CLOSE : Kind.SIGN;
      SINGLES[i] = Token.of(kind, "" + c, i % 2 == 1);
    }
  }

  private final Lookahead lines;
  private final Notes notes;
  private final Sheet sheet;
  private final Literal literal = new Literal();
  private @Nullable Place openComment;
  private String commentEnd = "";

  private List<Token> tokens = List.of();
  private String text = "";
  private Place place = Line.NONE.place();
  private boolean spaced;
  private boolean dots;
  private int angles;
  private int words;

  /** Whether the line has had a bracket or an equals sign, after which a comment is no label. */
  private boolean afterData;

  Lexer(Lookahead lines, Notes notes, Sheet sheet) {
    this.lines = lines;
    this.notes = notes;
    this.sheet = sheet;
  }

  private static Rule rule(String starts, String pattern, @Nullable Kind kind, String text) {
    return new Rule(starts, Pattern.compile(pattern), kind, text);
  }

  @Override
  @Nullable Line produce() {
    for (Line line = lines.peek(0); line != null; line = lines.peek(0)) {
      // Most lines of a large file are plain, and have nothing to be taken off.
      boolean plain = Margins.isPlain(line.text());
      Line cut = openComment != null || (plain && sheet.isIdle()) ? null : sheet.take(lines);
      cut =
          cut == null
              ? lex(plain ? Objects.requireNonNull(lines.next()) : Sheet.wholeRecord(lines), plain)
              : cut;
      if (cut != null) {
        return cut;
      }
    }
    if (openComment != null) {
      throw openComment.error("this comment is never closed");
    }
    return null;
  }

  private @Nullable Line lex(Line line, boolean plain) {
    place = line.place();
    Line bare = openComment == null ? Margins.strip(line, plain, lines) : line;
    text = plain ? bare.text() : sheet.withLabel(bare.text());
    tokens = new ArrayList<>(Math.min(text.length(), Limits.NESTING) / 2);
    spaced = true;
    afterData = false;
    dots = false;
    angles = 0;
    words = 0;
    for (int at = 0; at < text.length(); ) {
      at = openComment == null ? step(at) : skipComment(at);
    }
    if (tokens.isEmpty() || (tokens.size() == 1 && tokens.get(0).isAny(";¶"))) {
      boolean gap = text.isBlank() || text.contains("\\end") || tokens.contains(Token.BREAK);
      return gap && openComment == null ? new Line(place, "") : null;
    }
    return new Line(place, text, dots ? expand() : tokens, bare.typed());
  }

  private int step(int at) {
    char c = text.charAt(at);
    char next = charAt(at + 1);
    if (c == ' ' || c == '`' || (c == '~' && !isReference(at))) {
      spaced = true;
      return at + 1;
    } else if (c == ',' || c == ']' || c == '}' || c == ')' || (c == '(' && next != '*')) {
      return single(c, at + 1);
    } else if (c == '[' || c == '{') {
      boolean nested = "[{(".indexOf(next) >= 0;
      Group list =
          nested && " ,([{=:".indexOf(charAt(at - 1)) >= 0 ? literal.read(text, at, place) : null;
      if (list != null) {
        tokens.add(Token.of(list, spaced));
        afterData = true;
        spaced = false;
        return literal.end();
      } else if (next != '*'
          && next != ','
          && (c == '[' ? at > 9 || nested : !text.endsWith("|"))) {
        return single(c, at + 1);
      }
    } else if (c <= '9' && (c >= '0' || (c == '-' && startsNumber(charAt(at - 1))))) {
      int first = c == '-' ? at + 1 : at;
      int value = 0;
      int end = first;
      while (end < first + 2 && charAt(end) >= '0' && charAt(end) <= '9') {
        value = 10 * value + charAt(end++) - '0';
      }
      if (value > 0
          ? charAt(first) != '0' && endsNumber(charAt(end))
          : end == at + 1 && c == '0' && endsNumber(next)) {
        tokens.add(small(c == '-' ? -value : value, spaced));
        spaced = false;
        return end;
      }
    }
    for (Rule rule : RULES) {
      Matcher match = rule.starts.indexOf(c) < 0 ? null : matchAt(rule.pattern, at);
      if (match != null) {
        String spelt = rule.text;
        for (int i = 0; i <= match.groupCount() && spelt.indexOf('$') >= 0; i++) {
          spelt = spelt.replace("$" + i, String.valueOf(match.group(i)));
        }
        return add(
            rule.kind, rule.kind == Kind.NUMBER ? spelt.replace("L", "") : spelt, match.end());
      }
    }
    Matcher word = Character.isLetter(c) || c == '_' ? matchAt(WORD, at) : null;
    return word != null ? add(Kind.WORD, word.group(), word.end()) : sign(c, at);
  }

  /** Returns the token of an integer of up to two digits. */
  static Token small(int value, boolean spaced) {
    return SMALL[2 * (MAX_SMALL + value) + (spaced ? 1 : 0)];
  }

  /** Magma marks the argument that a procedure changes. Any other tilde is LaTeX's space. */
  private boolean isReference(int at) {
    return charAt(at - 1) == '(' && Character.isLetter(charAt(at - 2)) && text.endsWith(");");
  }

  private static boolean startsNumber(char before) {
    return before == ',' || before == ' ' || before == '[' || before == '{' || before == '(';
  }

  private static boolean endsNumber(char c) {
    return c == ',' || c == ' ' || c == ']' || c == '}' || c == ')';
  }

  private int sign(char c, int at) {
    if (c == '"' || c == '\'') {
      return quote(at);
    } else if (text.startsWith("(* ", at)
        || (text.startsWith("/*", at) && " \t])};,".indexOf(charAt(at - 1)) >= 0)) {
      openComment = place;
      commentEnd = c == '/' ? "*/" : "*)";
      return at + 2;
    } else if (startsComment(c, at)) {
      noteComment(text.substring(at));
      return text.length();
    } else if (c == '-' && charAt(at + 1) == '-' && charAt(at + 2) == ' ') {
      return add(null, "", at + 2);
    } else if (c == '<'
        && "(0123456789".indexOf(charAt(charAt(at + 1) == '-' ? at + 2 : at + 1)) >= 0
        && text.lastIndexOf('>') > at) {
      angles++;
      return add(Kind.OPEN, "<", at + 1);
    } else if (c == '>' && angles > 0) {
      angles--;
      return add(Kind.CLOSE, ">", at + 1);
    }
    afterData |= c == '=';
    return c < 256 ? single(c, at + 1) : add(Kind.SIGN, "" + c, at + 1);
  }

  /** Quotes make one token of words or of a decimal comma. Around anything else they are spaces. */
  private int quote(int at) {
    boolean opens = " \t,;|:=>[{(".indexOf(charAt(at - 1)) >= 0;
    Matcher quoted = opens ? matchAt(QUOTED, at) : null;
    String inside = quoted == null ? "" : text.substring(at + 1, quoted.end() - 1);
    if (quoted != null
        && Regex.matches(inside, "[-+]?[0-9]++,[0-9]++")
        && !quoted.group().equals(text)) {
      return add(Kind.NUMBER, inside.replace(',', '.'), quoted.end());
    } else if (quoted != null && Regex.matches(inside, "(?s)(?![-+±]?e_?[0-9]|[,:]).*\\p{L}.*")) {
      if (!Sheet.holdsList(inside) && !Numbers.isNumber(inside)) {
        return add(Kind.TEXT, inside, quoted.end());
      }
    }
    return add(null, "", at + 1);
  }

  /** A sign within a label, as in {@code Example #1}, starts no comment that hides a polytope. */
  private boolean startsComment(char c, int at) {
    boolean starts =
        switch (c) {
          case '#' -> true;
          case '%' -> !Character.isLetterOrDigit(charAt(at - 1));
          case '/' -> charAt(at + 1) == '/';
          case '-' ->
              charAt(at + 1) == '-'
                  && !Character.isDigit(charAt(at + 2))
                  && !Character.isLetter(charAt(at - 1));
          default -> false;
        };
    if (!starts || afterData || tokens.size() > Limits.LOOK_AHEAD) {
      return starts;
    }
    String rest = text.substring(at);
    boolean numbered = c == '#' && Character.isDigit(charAt(at + 1));
    if (tokens.isEmpty()) {
      return !numbered || !Regex.matches(rest, "#[0-9]++[:.)]? .*") || !LIST.matcher(rest).find();
    }
    boolean label =
        !NUMBERS.matcher(text).region(0, at).find() && tokens.stream().anyMatch(Token::isWord);
    return !(label
        && (numbered
            || LIST.matcher(rest).find()
            || ROW.matcher(rest).matches()
            || Regex.matches(rest, "\\W++e_?[0-9].*")));
  }

  private int skipComment(int at) {
    int close = text.indexOf(commentEnd, at);
    int end = close < 0 ? text.length() : close + 2;
    openComment = close < 0 ? openComment : null;
    noteComment(text.substring(at, end));
    return add(null, "", end);
  }

  private void noteComment(String comment) {
    if (LIST.matcher(comment).find() || ROW.matcher(comment).matches()) {
      notes.skip("comment", place, "numbers in the comment " + Place.quote(comment));
    }
  }

  private @Nullable Matcher matchAt(Pattern pattern, int at) {
    Matcher match = pattern.matcher(text).region(at, text.length());
    return match.useTransparentBounds(true).useAnchoringBounds(false).lookingAt() ? match : null;
  }

  private char charAt(int index) {
    return index < 0 || index >= text.length() ? ' ' : text.charAt(index);
  }

  private int single(char c, int end) {
    tokens.add(SINGLES[2 * c + (spaced ? 1 : 0)]);
    afterData |= c == ']' || c == '}' || c == '[' || c == '{' || (c == '(' && !spaced);
    spaced = c == '\t';
    return end;
  }

  private int add(@Nullable Kind kind, String spelt, int end) {
    if (++words > Limits.WORDS) {
      throw place.error("the line is past the limit of " + Limits.WORDS + " words");
    } else if (kind != null) {
      tokens.add(Token.of(kind, spelt, spaced || spelt.equals(Token.BREAK.text())));
      afterData |= spelt.equals("=");
      dots |= spelt.equals("...");
    }
    spaced = kind == null;
    return end;
  }

  /** Writes out each run such as {@code e1, ..., e4} or {@code -x1 - ... - x4}. */
  private List<Token> expand() {
    List<Token> all = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token joint = Token.at(tokens, i - 1);
      int to = i + 1;
      while (to < i + 3 && Token.at(tokens, to).isAny("-+,±")) {
        to++;
      }
      String first = Token.at(tokens, i - 2).text();
      String stem = tokens.get(i).is("...") && joint.isAny("-+,") ? Vocabulary.stem(first) : "";
      int last = stem.isEmpty() ? 0 : Vocabulary.index(Token.at(tokens, to).text(), stem);
      if (stem.isEmpty()
          || last <= Vocabulary.index(first, stem)
          || last > 99
          || i > Limits.SENTENCE) {
        all.add(tokens.get(i));
        continue;
      }
      Token sign = Token.at(tokens, i - 3);
      all.remove(all.size() - 1);
      for (int index = Vocabulary.index(first, stem) + 1; index <= last; index++) {
        all.add(joint);
        all.addAll(joint.is(",") && sign.isAny("-±") ? List.of(sign) : List.of());
        all.add(Token.of(Kind.WORD, stem + index, joint.spaced()));
      }
      i = to;
    }
    return all;
  }
}
