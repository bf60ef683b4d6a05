package org.lexcudf.cudf.syntax;

import static org.lexcudf.model.schema.Property.RECOMMENDS;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;
import org.lexcudf.cudf.ItemRequest;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;

/** Gives the fields of a stanza their meaning: a preamble, a package or a request. */
public final class StanzaDecoder {
  static final List<String> REQUEST_KEYS = List.of("request", "install", "remove", "upgrade");

  private static final List<String> PREAMBLE_KEYS =
      List.of("preamble", "property", "univ-checksum", "status-checksum", "req-checksum");
  private static final List<String> OPENING_KEYS = List.of("package", "request", "preamble");

  /** What other formats call the relations that a solution has to meet. */
  private static final List<String> FOREIGN_RELATIONS =
      List.of(
          "require",
          "requires",
          "requirements",
          "prereq",
          "needs",
          "deps",
          "dependency",
          "dependencies",
          "depends-on",
          "predepends",
          "obsoletes",
          "excludes",
          "incompatible",
          "conflicts-with");

  private final Leniency leniency;
  private boolean usesUndeclaredRecommends;

  public StanzaDecoder(Leniency leniency) {
    this.leniency = leniency;
  }

  /** Checks the stanza's keys, and returns its first: package, request or preamble. */
  public String kind(List<Field> fields) {
    Field head = fields.get(0);
    if (!OPENING_KEYS.contains(head.key())) {
      throw head.error(
          "a stanza cannot start with " + Printable.quoted(head.writtenKey()),
          suggestion(head.key(), OPENING_KEYS, 2)
              .orElse(
                  "Start it with package:, request: or preamble:, or remove the blank line above."));
    }
    Set<String> seen = new HashSet<>();
    for (Field field : fields) {
      if (!seen.add(leniency.lowerCase(field.writtenKey(), field::place))) {
        throw field.error(
            Printable.quoted(field.key()) + " appears twice in this stanza",
            OPENING_KEYS.contains(field.key())
                ? "Put a blank line above it."
                : "Merge the two, or remove one.");
      }
    }
    return head.key();
  }

  public Schema preamble(List<Field> fields) {
    List<Property> declared = List.of();
    for (Field field : fields) {
      if (!PREAMBLE_KEYS.contains(field.key())) {
        throw misplaced(field, "the preamble", PREAMBLE_KEYS);
      }
      if (field.key().equals("property")) {
        declared = new ValueGrammar(field, leniency).declarations();
      }
    }
    return new Schema(declared);
  }

  public ItemRequest request(List<Field> fields) {
    Map<String, List<List<Item>>> lists = new HashMap<>();
    for (Field field : fields.subList(1, fields.size())) {
      if (!REQUEST_KEYS.contains(field.key())) {
        throw misplaced(field, "the request", REQUEST_KEYS);
      }
      Property list = new Property(field.key(), Type.VPKGLIST, null);
      lists.put(field.key(), ((Formula) new ValueGrammar(field, leniency).value(list)).clauses());
    }
    return requestOf(lists);
  }

  static ItemRequest requestOf(Map<String, List<List<Item>>> lists) {
    return new ItemRequest(
        lists.getOrDefault("install", List.of()),
        lists.getOrDefault("remove", List.of()),
        lists.getOrDefault("upgrade", List.of()));
  }

  /** The schema, with what was read although it does not declare it. */
  public Schema completed(Schema declared) {
    if (!usesUndeclaredRecommends) {
      return declared;
    }
    return new Schema(Joined.lists(declared.extras(), List.of(RECOMMENDS)));
  }

  /** p2cudf reads this property without a declaration. */
  private void readUndeclaredRecommends(Field field, Map<String, Value> values) {
    values.put(RECOMMENDS.name(), new ValueGrammar(field, leniency).value(RECOMMENDS));
    usesUndeclaredRecommends = true;
    leniency.warn(
        Leniency.Kind.UNDECLARED_RECOMMENDS,
        field.place(),
        "the preamble does not declare the property \"recommends\"; it is read as a formula");
  }

  public PackageSpec pkg(List<Field> fields, Schema schema) {
    Map<String, Value> values = new HashMap<>();
    for (Field field : fields) {
      Property property = schema.find(field.key()).orElse(null);
      if (property == null && field.key().equals(RECOMMENDS.name()) && !leniency.isStrict()) {
        readUndeclaredRecommends(field, values);
      } else if (property == null) {
        passUndeclared(field);
      } else {
        values.put(property.name(), new ValueGrammar(field, leniency).value(property));
      }
    }
    for (Property property : schema.all()) {
      if (property.isMandatory() && !values.containsKey(property.name())) {
        throw new InputException(
            fields.get(0).place(),
            "this package has no " + Printable.quoted(property.name()),
            property == Property.VERSION
                ? "Add a line such as \"version: 1\"."
                : "Add it, or give it a default in the preamble.");
      }
    }
    return new PackageSpec(Map.copyOf(values));
  }

  /** Ignoring a mistyped "depends", a glued-on request or Debian's rules would skew the answer. */
  private void passUndeclared(Field field) {
    String problem = "the preamble does not declare the property " + Printable.quoted(field.key());
    if (REQUEST_KEYS.contains(field.key())
        || List.of("preamble", "property").contains(field.key())) {
      throw field.error(
          Printable.quoted(field.key()) + " does not belong in a package stanza",
          "Is a blank line or a \"request:\" line missing above it?");
    }
    if (DebianFields.include(field.writtenKey())) {
      throw field.error(
          Printable.quoted(field.writtenKey()) + " is a field of Debian's, which CUDF would ignore",
          "Give the first package an Architecture if this is a Packages file, or else declare the property.");
    }
    if (FOREIGN_RELATIONS.contains(field.key())) {
      throw field.error(
          Printable.quoted(field.key()) + " is no relation of CUDF's, and would be ignored",
          "Write it as depends, conflicts or provides, or else declare the property.");
    }
    Optional<String> mend =
        suggestion(field.key(), Lists.transform(Property.CORE, Property::name), 1);
    if (mend.isPresent()) {
      throw field.error(problem, mend.get());
    }
    leniency.warn(Leniency.Kind.UNDECLARED_PROPERTY, field.place(), problem);
  }

  private static InputException misplaced(Field field, String stanza, List<String> keys) {
    return field.error(
        Printable.quoted(field.key()) + " does not belong in " + stanza,
        OPENING_KEYS.contains(field.key())
            ? "Put a blank line above it."
            : suggestion(field.key(), keys, 2)
                .orElse("Its fields are " + String.join(", ", keys) + "."));
  }

  static Optional<String> suggestion(String key, List<String> keys, int maxEdits) {
    return Spelling.nearest(key, keys, maxEdits)
        .map(nearest -> "Did you mean \"" + nearest + "\"?");
  }
}
