package org.lexcudf.model.schema;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lexcudf.model.schema.DeclaredRelation.Effect;

/** The properties that a document's packages may have: the core ones, then the declared ones. */
public final class Schema {
  private final Map<String, Property> byName = new LinkedHashMap<>();
  private final List<Property> all;
  private final boolean freeFields;
  private final Map<Property, DeclaredRelation> relations = new LinkedHashMap<>();

  /** As in the reference library, the first declaration of a name counts. */
  public Schema(List<Property> declared) {
    this(declared, false);
  }

  public Schema(List<Property> declared, boolean freeFields) {
    this(declared, freeFields, List.of());
  }

  /** Without relations of its own, it has CUDF's depends, conflicts and recommends. */
  public Schema(List<Property> declared, boolean freeFields, List<DeclaredRelation> own) {
    this.freeFields = freeFields;
    for (Property property : Property.CORE) {
      byName.put(property.name(), property);
    }
    for (Property property : declared) {
      byName.putIfAbsent(property.name(), property);
    }
    all = List.copyOf(byName.values());
    declare(new DeclaredRelation(Property.DEPENDS, Effect.BINDS, "depends on"));
    declare(new DeclaredRelation(Property.CONFLICTS, Effect.BINDS, "conflicts with"));
    if (own.isEmpty()) {
      Property wishes = findRelation(Property.RECOMMENDS.name()).orElse(Property.RECOMMENDS);
      declare(new DeclaredRelation(wishes, Effect.WISHES, "recommends"));
    }
    own.forEach(this::declare);
  }

  private void declare(DeclaredRelation relation) {
    relations.put(relation.property(), relation);
  }

  /** Those of its properties that are relations of an effect. */
  public List<Property> relations(Effect effect) {
    return declared(effect).map(DeclaredRelation::property).filter(all::contains).toList();
  }

  public Stream<DeclaredRelation> declared(Effect effect) {
    return relations.values().stream().filter(each -> each.effect() == effect);
  }

  public String verb(Property relation) {
    return requireNonNull(relations.get(relation)).verb();
  }

  public Optional<Property> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The property of a name, if its values are clauses. */
  public Optional<Property> findRelation(String name) {
    return find(name).filter(property -> property.type().isRelation());
  }

  /** A property that is known to be there. */
  public Property get(String name) {
    return requireNonNull(byName.get(name), name);
  }

  public List<Property> all() {
    return all;
  }

  public List<Property> extras() {
    return all.subList(Property.CORE.size(), all.size());
  }

  /** Whether packages may have further fields of text, which need no declaration. */
  public boolean hasFreeFields() {
    return freeFields;
  }
}
