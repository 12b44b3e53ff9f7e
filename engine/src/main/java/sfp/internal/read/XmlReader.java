package sfp.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sfp.internal.read.Token.Kind;

/** Reads XML, such as polymake's. No DTD is read, so no entity reaches outside the file. */
final class XmlReader {
  private static final Pattern START =
      Pattern.compile(
          "\\s*+<(\\?xml|!--|!DOCTYPE|[A-Za-z][-\\w:]*+(\\s++[-\\w:]++\\s*+=|>\\s*+(<|$)))");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]++");

  private final Lookahead lines;
  private final Brackets tree;
  private final Collector out;

  /** The element that has begun, while it is not known whether it holds others or only text. */
  private String key = "";

  private boolean pending;
  private boolean vector;
  private final StringBuilder text = new StringBuilder();

  XmlReader(Lookahead lines, Brackets tree, Collector out) {
    this.lines = lines;
    this.tree = tree;
    this.out = out;
  }

  static boolean starts(Line line) {
    return START.matcher(line.text()).lookingAt();
  }

  void read(Place start) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // The JDK counts each &lt; against these limits. With no DTD, no entity can grow.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    LineFeed feed = new LineFeed(lines, start);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(feed);
      while (xml.hasNext()) {
        take(xml, xml.next(), feed.line().place());
      }
      tree.end();
    } catch (XMLStreamException e) {
      tree.abandon();
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      String text = "broken XML, of which no more is read: " + cause.replaceAll("\\p{C}", "?");
      out.addProblem(feed.line().place(), text);
    }
  }

  private void take(XMLStreamReader xml, int event, Place place) {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> start(xml, place);
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
      case XMLStreamConstants.END_ELEMENT -> end(place);
      default -> {}
    }
    if (text.length() > Limits.LINE || tree.depth() > Limits.NESTING) {
      throw place.error(Limits.TOO_DEEP + " or " + Limits.LINE + " characters in one element");
    }
  }

  private void start(XMLStreamReader xml, Place place) {
    if (pending) {
      open(place);
    }
    addStray(place);
    String name = xml.getAttributeValue(null, "name");
    String index = xml.getAttributeValue(null, "i");
    String tag = xml.getLocalName();
    key = index != null ? index : name != null && tag.equals("property") ? name : tag;
    vector = tag.equals("v");
    pending = true;
    text.setLength(0);
    // Attributes give the length of sparse rows, or the coordinates of a point.
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String attribute = xml.getAttributeLocalName(i);
      if (List.of("x", "y", "z", "w").contains(attribute)
          || (vector ? attribute.equals("dim") : attribute.equals("cols"))) {
        if (pending) {
          open(place);
        }
        pending = false;
        tree.addItem(attribute, Token.cell(xml.getAttributeValue(i)), place);
      }
    }
  }

  /** Numbers between elements may be a row that lost its tags. */
  private void addStray(Place place) {
    if (tree.depth() > 0 && text.chars().anyMatch(Character::isDigit)) {
      tree.addItem("", Token.of(Kind.TEXT, text.toString(), true), place);
    }
  }

  private void open(Place place) {
    String known = Role.of(key) == Role.NONE ? "" : key;
    tree.addItem(known, Token.of(Kind.OPEN, "[", true), place);
  }

  private void end(Place place) {
    String value = text.toString().strip();
    String[] words = SEPARATOR.split(value, -1);
    if (!pending) {
      addStray(place);
      tree.close();
    } else if (vector
        || (words.length > 1 && Numbers.isNumber(words[0]) && Role.of(key) == Role.NONE)) {
      open(place);
      for (String word : value.isEmpty() ? new String[0] : words) {
        tree.addItem("", Token.cell(word), place);
      }
      tree.close();
    } else if (tree.depth() > 0 && !value.isEmpty()) {
      tree.addItem(key.equals("td") ? "" : key, Token.cell(value), place);
    }
    pending = false;
    text.setLength(0);
  }
}
