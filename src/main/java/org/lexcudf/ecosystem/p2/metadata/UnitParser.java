package org.lexcudf.ecosystem.p2.metadata;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.expression.Numbers;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.expression.VersionRange;
import org.lexcudf.ecosystem.p2.metadata.Selector.Named;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement.Strength;

/**
 * Reads the units of one file. Each method starts inside its element and leaves it. Equal selectors
 * and versions are one object, since the same few are written over and over.
 */
final class UnitParser {
  /** An old publisher of p2 wrote this for "no filter" on a requirement, and p2 still takes it. */
  private static final String EMPTY_FILTER = "(&(|)(|)(|))";

  private final XmlCursor xml;
  private final Map<String, String> namespaces = new HashMap<>();
  private final Map<String, UnitVersion> versions = new HashMap<>();
  private final Map<String, VersionRange> ranges = new HashMap<>();
  private final Map<String, LdapFilter> filters = new HashMap<>();
  private final Map<List<String>, Selector> selectors = new HashMap<>();

  private final List<String> malformed = new ArrayList<>();

  UnitParser(XmlCursor xml) {
    this.xml = xml;
  }

  Unit unit() throws XMLStreamException {
    String id = xml.get("id");
    if (id.isEmpty()) {
      throw xml.error("the id of a unit is empty");
    }
    UnitVersion version = version();
    boolean singleton = isTrue("singleton", true);
    Map<String, String> properties = Map.of();
    List<Capability> capabilities = new ArrayList<>();
    List<UnitRequirement> requirements = new ArrayList<>();
    List<UnitRequirement> hostRequirements = List.of();
    List<UnitRequirement> metaRequirements = List.of();
    LdapFilter filter = null;
    List<List<UnitRequirement>> scopes = new ArrayList<>();
    List<UnitRequirement> lifeCycle = List.of();
    List<Patch.Change> changes = null;
    Supplier<Selector> updated = null;
    List<Unit.Artifact> artifacts = new ArrayList<>(0);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "properties" -> properties = unitProperties();
        case "provides" -> {
          while (xml.nextChild("provided")) {
            capabilities.add(capability());
          }
        }
        case "requires" -> requirements.addAll(requirements());
        case "hostRequirements" -> hostRequirements = requirements();
        case "metaRequirements" -> metaRequirements = requirements();
        case "filter" -> filter = filter(xml.text());
        case "update" -> updated = update();
        case "patchScope" -> {
          while (xml.nextChild("scope")) {
            scopes.add(scope());
          }
        }
        case "artifacts" -> {
          while (xml.nextChild("artifact")) {
            artifacts.add(artifact());
            xml.leave();
          }
        }
        case "changes" -> changes = changes();
        case "lifeCycle" -> lifeCycle = requirements();
        default -> xml.leave();
      }
    }
    Patch patch = changes == null ? null : new Patch(scopes, changes, lifeCycle);
    return new Unit(
        id,
        version,
        singleton,
        capabilities,
        requirements,
        hostRequirements,
        metaRequirements,
        properties,
        filter,
        patch,
        updated,
        artifacts);
  }

  /** The artifact that the element names. It does not leave the element. */
  Unit.Artifact artifact() {
    return new Unit.Artifact(xml.get("classifier", ""), xml.get("id", ""), version());
  }

  UnitVersion version() {
    return versions.computeIfAbsent(
        xml.get("version", ""),
        text -> leniently(text, UnitVersion::parse, UnitVersion.LEAST, "0.0.0"));
  }

  private VersionRange range(String written) {
    return ranges.computeIfAbsent(
        written, text -> leniently(text, VersionRange::parse, VersionRange.ALL, "any version"));
  }

  /** p2 warns of a malformed version or range, and goes on with a default. */
  private <T> T leniently(String text, Function<String, T> parse, T fallback, String meaning) {
    try {
      return parse.apply(text);
    } catch (IllegalArgumentException e) {
      if (text.contains("format(")) {
        throw e; // p2 may well be able to read it, and then the default would be wrong.
      }
      malformed.add(xml.place() + ": " + e.getMessage() + "; as in p2, it counts as " + meaning);
      return fallback;
    }
  }

  /** One warning for all malformed values, if there are any. */
  List<String> warnings() {
    return malformed.isEmpty()
        ? List.of()
        : List.of(Printable.firstOf(malformed.size(), malformed.get(0)));
  }

  private boolean isTrue(String attribute, boolean absent) {
    String value = xml.find(attribute);
    return value == null ? absent : Boolean.parseBoolean(value);
  }

  private String namespace() {
    return namespaces.computeIfAbsent(xml.get("namespace"), Function.identity());
  }

  /** Keeps the properties of p2 and Maven. The rest are bulky translations and licences. */
  private Map<String, String> unitProperties() throws XMLStreamException {
    Map<String, String> properties = new HashMap<>();
    while (xml.nextChild("property")) {
      String name = xml.get("name");
      if (name.startsWith("org.eclipse.equinox.p2.") || name.startsWith("maven-")) {
        properties.put(name, xml.get("value", ""));
      }
      xml.leave();
    }
    return properties;
  }

  private Capability capability() throws XMLStreamException {
    String namespace = namespace();
    String name = xml.get("name");
    UnitVersion version = version();
    Map<String, Object> properties = Map.of();
    while (xml.nextChild("properties")) {
      if (properties.isEmpty()) {
        properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      }
      while (xml.nextChild("property")) {
        properties.put(xml.get("name"), typed(xml.get("value", ""), xml.get("type", "String")));
        xml.leave();
      }
    }
    return new Capability(namespace, name, version, properties);
  }

  private static Object typed(String value, String type) {
    if (type.startsWith("List")) {
      String elements = elementType(type);
      return Splitter.on(',')
          .trimResults()
          .splitToStream(value)
          .map(each -> typed(each, elements))
          .toList();
    }
    return switch (type) {
      case "Version" -> UnitVersion.parse(value);
      case "Boolean" -> Boolean.valueOf(value);
      case "Integer", "Long", "Short", "Byte", "Float", "Double" -> Numbers.parse(value);
      default -> value;
    };
  }

  private static String elementType(String listType) {
    if (listType.equals("List")) {
      return "String";
    } else if (!listType.matches("List<(?!List)\\w*>")) {
      throw new IllegalArgumentException(
          Printable.quoted(listType) + " is no type; a list is List, or such as List<Version>");
    }
    return listType.substring("List<".length(), listType.length() - 1);
  }

  private List<UnitRequirement> requirements() throws XMLStreamException {
    List<UnitRequirement> requirements = new ArrayList<>();
    while (xml.nextChild()) {
      if (!xml.name().equals("required") && !xml.name().equals("requiredProperties")) {
        throw new IllegalArgumentException(
            "<" + Printable.of(xml.name()) + "> is no form of requirement that lexcudf knows");
      }
      requirements.add(requirement());
    }
    return requirements;
  }

  private UnitRequirement requirement() throws XMLStreamException {
    String match = xml.name().equals("required") ? xml.find("match") : xml.get("match");
    Selector selector = match == null ? named() : matching(match);
    Strength strength = strength(match != null);
    boolean greedy = isTrue("greedy", true);
    LdapFilter filter = null;
    while (xml.nextChild("filter")) {
      String text = xml.text();
      filter = CharMatcher.whitespace().removeFrom(text).equals(EMPTY_FILTER) ? null : filter(text);
    }
    return new UnitRequirement(selector, strength, greedy, filter);
  }

  /** A requirement with a match expression has counts, and any other has "optional". */
  private Strength strength(boolean hasCounts) {
    if (hasCounts && isZero("max")) {
      return Strength.NEGATIVE;
    }
    boolean optional = hasCounts ? isZero("min") : isTrue("optional", false);
    return optional ? Strength.OPTIONAL : Strength.MANDATORY;
  }

  private boolean isZero(String count) {
    return Numbers.parse(xml.get(count, "1")).signum() == 0;
  }

  private Selector named() {
    return selectors.computeIfAbsent(
        List.of(namespace(), xml.get("name"), xml.get("range", "")),
        key -> new Named(key.get(0), key.get(1), range(key.get(2))));
  }

  private Selector matching(String match) {
    return xml.name().equals("required")
        ? MatchExpression.parse(match, xml.get("matchParameters", ""))
        : selectors.computeIfAbsent(
            List.of(namespace(), match),
            key -> new Selector.Filtered(key.get(0), new LdapFilter(match)));
  }

  /** The units that this one updates. Only an upgrade needs them, so they are found then. */
  private Supplier<Selector> update() throws XMLStreamException {
    String match = xml.find("match");
    String parameters = xml.get("matchParameters", "");
    if (match == null) {
      String id = xml.get("id", "");
      String range = xml.get("range", "");
      xml.leave();
      return () -> new Named(Capability.UNIT, id, rangeOrAll(range));
    }
    String place = xml.place();
    xml.leave();
    return Suppliers.memoize(
        () -> {
          try {
            return MatchExpression.parse(match, parameters);
          } catch (IllegalArgumentException e) {
            throw new InputException(place + ": " + e.getMessage());
          }
        });
  }

  private static VersionRange rangeOrAll(String text) {
    try {
      return VersionRange.parse(text);
    } catch (IllegalArgumentException e) {
      return VersionRange.ALL; // That is what p2 makes of a malformed one.
    }
  }

  private @Nullable LdapFilter filter(String text) {
    return text.isBlank() ? null : filters.computeIfAbsent(text, LdapFilter::new);
  }

  private List<UnitRequirement> scope() throws XMLStreamException {
    List<UnitRequirement> scope = new ArrayList<>();
    while (xml.nextChild("requires")) {
      scope.addAll(requirements());
    }
    return scope;
  }

  private List<Patch.Change> changes() throws XMLStreamException {
    List<Patch.Change> changes = new ArrayList<>();
    while (xml.nextChild("change")) {
      Map<String, UnitRequirement> sides = new HashMap<>();
      while (xml.nextChild()) {
        String side = xml.name();
        requirements().forEach(requirement -> sides.put(side, requirement));
      }
      UnitRequirement from = sides.get("from");
      if (sides.values().stream().anyMatch(side -> side.strength() == Strength.NEGATIVE)
          || (from != null && !(from.selector() instanceof Named))) {
        throw new IllegalArgumentException(
            "a change must go from a requirement with a name, and neither side may have max='0'");
      }
      changes.add(new Patch.Change(from == null ? null : (Named) from.selector(), sides.get("to")));
    }
    return changes;
  }
}
