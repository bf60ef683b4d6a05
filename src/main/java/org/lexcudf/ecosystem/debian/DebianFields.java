package org.lexcudf.ecosystem.debian;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.Background;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Formula;
import org.lexcudf.model.Item;
import org.lexcudf.model.ItemSink;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.PackageFields;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Type;
import org.lexcudf.model.Value;

/** Debian packages as the model sees them. A relation is translated when it is first asked for. */
final class DebianFields implements PackageFields {

  private static final Value EMPTY = new Value.Text("");
  private static final Value ZERO = new Value.Numeric(0);

  /** docs/apt.md says what they hold. */
  static final Schema SCHEMA = schema();

  private final Catalog catalog;
  private final RequestReading reading;
  private final ExpectedPlan expected;
  private final Set<Deb> cherished;

  private final DebianRelations relations;
  private final NameTable names;

  /** The names are those of the universe, once it is built. */
  DebianFields(Catalog catalog, RequestReading reading, boolean upgradeAll, NameTable names) {
    this.names = names;
    this.catalog = catalog;
    this.reading = reading;
    this.expected = new ExpectedPlan(catalog, reading, upgradeAll);
    this.cherished = CherishedPackages.find(catalog, reading, expected);
    this.relations = new DebianRelations(catalog, reading, expected);
  }

  private static Schema schema() {
    List<Property> properties = new ArrayList<>();
    for (String name :
        List.of(
            "name", "number", "source", "sourceversion", "section", "priority", "apt-release")) {
      properties.add(new Property(name, Type.STRING, EMPTY));
    }
    for (String name :
        List.of(
            "native",
            "foreign",
            "size",
            "installedsize",
            "manual",
            "cherished",
            "candidate",
            "unpinned",
            "held")) {
      properties.add(new Property(name, Type.NAT, ZERO));
    }
    properties.add(new Property("apt-pin", Type.INT, ZERO));
    for (String name :
        List.of("recommends", "new-recommends", "expected-recommends", "first-choices")) {
      properties.add(new Property(name, Type.VPKGFORMULA, Formula.TRUE));
    }
    return new Schema(properties, true);
  }

  @Override
  public Value value(int pkg, Property property) {
    Deb deb = catalog.deb(pkg);
    Stanza stanza = deb.stanza;
    return switch (property.name()) {
      case "depends", "conflicts", "recommends", "new-recommends" -> formula(deb, property);
      case "expected-recommends" ->
          new Formula(expected.recommended(deb).stream().map(DebianItems::of).toList());
      case "first-choices" -> Formula.ofList(formula(deb, Property.DEPENDS).firstChoices());
      case "name" -> new Value.Text(deb.name);
      case "number" -> new Value.Text(deb.version);
      case "source" -> new Value.Text(deb.source());
      case "sourceversion" -> new Value.Text(deb.sourceVersion());
      case "section" -> new Value.Text(stanza.text(Key.SECTION));
      case "priority" -> new Value.Text(stanza.text(Key.PRIORITY));
      case "apt-release" -> new Value.Text(stanza.text(Key.RELEASE));
      case "size" -> new Value.Numeric(Math.max(0, stanza.number(Key.SIZE)));
      case "installedsize" -> new Value.Numeric(Math.max(0, stanza.number(Key.INSTALLED_SIZE)));
      case "apt-pin" -> new Value.Numeric(stanza.number(Key.PIN));
      case "native" -> count(deb.architecture.equals(catalog.nativeArchitecture));
      case "foreign" -> count(!deb.architecture.equals(catalog.nativeArchitecture));
      case "manual" -> count(deb.isManual());
      case "cherished" -> count(cherished.contains(deb));
      case "candidate" -> count(reading.isUpgrade(deb));
      case "unpinned" -> count(!deb.candidate && !deb.installed);
      case "held" -> count(deb.isOnHold());
      default -> property.defaultValue();
    };
  }

  @Override
  public Optional<String> freeField(int pkg, String name) {
    return catalog.deb(pkg).stanza.field(name);
  }

  /** Skips the items, whose names would only have to be looked up again. */
  @Override
  public void send(int pkg, Property property, ItemSink sink) {
    List<Need> clauses = relations.clauses(catalog.deb(pkg), property);
    if (clauses == null) {
      PackageFields.super.send(pkg, property, sink);
      return;
    }
    DebianItems.Sink byId = (deb, relation, rank) -> sink.item(names, deb.nameId, relation, rank);
    for (int i = 0; i < clauses.size(); i++) {
      Need clause = clauses.get(i);
      if (clause.soleName == NameTable.ABSENT) {
        DebianItems.send(relations.options(clause, property), byId);
      } else {
        sink.item(names, clause.soleName, Relation.ANY, 0);
      }
      sink.endClause();
    }
  }

  @Override
  public void sendFirstChoices(int pkg, ItemSink sink) {
    Deb deb = catalog.deb(pkg);
    for (Need need : requireNonNull(relations.clauses(deb, Property.DEPENDS))) {
      if (need.isChoice()
          || need.options().isEmpty()
          || need.options().get(0).siblings.size() > 2) {
        Formula.ofList(
                new Formula(List.of(relations.items(deb, need, Property.DEPENDS))).firstChoices())
            .sendTo(sink);
      }
    }
  }

  @Override
  public void prepareAll() {
    new Background<Boolean>() {
      @Override
      protected Boolean compute() {
        for (Property property : List.of(Property.DEPENDS, Property.CONFLICTS)) {
          for (Deb deb : catalog.debs) {
            relations.clauses(deb, property);
          }
        }
        return true;
      }
    }.startIfPossible("lexcudf-resolve");
  }

  Need need(Clause clause) {
    return requireNonNull(relations.clauses(catalog.deb(clause.pkg()), clause.property()))
        .get(clause.index());
  }

  private Formula formula(Deb deb, Property property) {
    List<List<Item>> clauses = new ArrayList<>();
    for (Need need : requireNonNull(relations.clauses(deb, property))) {
      clauses.add(relations.items(deb, need, property));
    }
    return new Formula(clauses);
  }

  private static Value count(boolean counts) {
    return counts ? new Value.Numeric(1) : ZERO;
  }
}
