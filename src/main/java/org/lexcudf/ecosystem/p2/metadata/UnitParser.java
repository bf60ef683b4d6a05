package org.lexcudf.ecosystem.p2.metadata;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.expression.VersionRange;

/**
 * Reads the units of one file. Each method starts inside its element and leaves it. Equal selectors
 * and versions are one object, since the same few are written over and over.
 */
final class UnitParser {
  private final XmlCursor xml;
  private final Map<String, String> namespaces = new HashMap<>();
  private final Map<String, UnitVersion> versions = new HashMap<>();
  private final Map<String, VersionRange> ranges = new HashMap<>();
  private final Map<String, LdapFilter> filters = new HashMap<>();
  private final Map<List<String>, Selector> selectors = new HashMap<>();

  UnitParser(XmlCursor xml) {
    this.xml = xml;
  }

  Unit unit() throws XMLStreamException {
    if (xml.get("id").isEmpty()) {
      throw xml.error("the id of a unit is empty");
    }
    String id = xml.get("id");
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
        case "filter" -> filter = filter();
        case "patchScope" -> {
          while (xml.nextChild("scope")) {
            scopes.add(scope());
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
        patch);
  }

  UnitVersion version() {
    return versions.computeIfAbsent(xml.get("version", ""), UnitVersion::parse);
  }

  private boolean isTrue(String attribute, boolean absent) {
    String value = xml.find(attribute);
    return value == null ? absent : Boolean.parseBoolean(value);
  }

  private String namespace() {
    return namespaces.computeIfAbsent(xml.get("namespace"), Function.identity());
  }

  /**
   * Keeps the properties of p2 and Maven. The rest are translations and licences, which fill most
   * of a file.
   */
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
      properties = new HashMap<>(properties);
      while (xml.nextChild("property")) {
        properties.put(xml.get("name"), typed(xml.get("value", ""), xml.get("type", "String")));
        xml.leave();
      }
    }
    return new Capability(namespace, name, version, properties);
  }

  private static Object typed(String value, String type) {
    if (type.startsWith("List")) {
      String elements =
          type.endsWith(">") ? type.substring("List<".length(), type.length() - 1) : "String";
      return Splitter.on(',')
          .trimResults()
          .splitToStream(value)
          .map(each -> typed(each, elements))
          .toList();
    }
    return switch (type) {
      case "Version" -> UnitVersion.parse(value);
      case "Boolean" -> Boolean.valueOf(value);
      case "Integer", "Long", "Short", "Byte", "Float", "Double" -> number(value);
      default -> value;
    };
  }

  private static BigDecimal number(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(Printable.quoted(text) + " is no number", e);
    }
  }

  private List<UnitRequirement> requirements() throws XMLStreamException {
    List<UnitRequirement> requirements = new ArrayList<>();
    while (xml.nextChild()) {
      if (!xml.name().equals("required") && !xml.name().equals("requiredProperties")) {
        throw xml.error(
            "<" + Printable.of(xml.name()) + "> is no form of requirement that lexcudf knows");
      }
      requirements.add(requirement());
    }
    return requirements;
  }

  private UnitRequirement requirement() throws XMLStreamException {
    String match = xml.name().equals("required") ? xml.find("match") : xml.get("match");
    Selector selector = match == null ? named() : matching(match);
    UnitRequirement.Strength strength = strength(match != null);
    boolean greedy = isTrue("greedy", true);
    LdapFilter filter = null;
    while (xml.nextChild("filter")) {
      filter = filter();
    }
    return new UnitRequirement(selector, strength, greedy, filter);
  }

  /**
   * A requirement with a match expression has counts, and one without has the attribute "optional".
   */
  private UnitRequirement.Strength strength(boolean hasCounts) {
    if (hasCounts && isZero("max")) {
      return UnitRequirement.Strength.NEGATIVE;
    }
    boolean optional = hasCounts ? isZero("min") : isTrue("optional", false);
    return optional ? UnitRequirement.Strength.OPTIONAL : UnitRequirement.Strength.MANDATORY;
  }

  private boolean isZero(String count) {
    return number(xml.get(count, "1")).signum() == 0;
  }

  private Selector named() {
    return selectors.computeIfAbsent(
        List.of(namespace(), xml.get("name"), xml.get("range", "")),
        key ->
            new Selector.Named(
                key.get(0), key.get(1), ranges.computeIfAbsent(key.get(2), VersionRange::parse)));
  }

  private Selector matching(String match) {
    return xml.name().equals("required")
        ? MatchExpression.parse(match, xml.get("matchParameters", ""))
        : selectors.computeIfAbsent(
            List.of(namespace(), match),
            key -> new Selector.Filtered(key.get(0), new LdapFilter(match)));
  }

  private @Nullable LdapFilter filter() throws XMLStreamException {
    String text = xml.text();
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
      if (sides.values().stream()
              .anyMatch(side -> side.strength() == UnitRequirement.Strength.NEGATIVE)
          || (from != null && !(from.selector() instanceof Selector.Named))) {
        throw xml.error(
            "a change must go from a requirement with a name, and neither side may have max='0'");
      }
      changes.add(
          new Patch.Change(
              from == null ? null : (Selector.Named) from.selector(), sides.get("to")));
    }
    return changes;
  }
}
