package org.lexcudf.cudf;

import java.util.List;
import org.lexcudf.base.NameTable;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.schema.Packages;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Value;

/** The packages of a CUDF document. Its names include those that are only provided. */
public record CudfPackages(NameTable names, Offers offers, Schema schema, CudfFields fields)
    implements Packages {
  /** The packages of a universe that was read from CUDF. */
  public static CudfPackages of(Universe universe) {
    return (CudfPackages) universe.packages();
  }

  public String name(int pkg) {
    return names.text(offers.nameOf(pkg));
  }

  @Override
  public Identity identity(int pkg) {
    return new Identity(name(pkg), Long.toString(offers.versionOf(pkg)));
  }

  @Override
  public Value value(int pkg, Property property) {
    return fields.value(pkg, property);
  }

  public Formula formula(int pkg, Property relation) {
    return Formula.of(fields.value(pkg, relation));
  }

  /** The packages that match any of the items. */
  Candidates candidates(List<Item> items) {
    return Item.candidates(items, names, offers);
  }

  /** A requirement that any of the items meets. */
  public Requirement requirement(List<Item> items) {
    return new Requirement(candidates(items), new CudfOrigin(this, items, null));
  }

  /** A requirement that a person typed, with the items that it was translated to. */
  public Requirement typed(CudfOrigin.Typed words, List<Item> items) {
    return new Requirement(candidates(items), new CudfOrigin(this, items, words));
  }
}
