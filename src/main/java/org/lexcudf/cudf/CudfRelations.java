package org.lexcudf.cudf;

import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.base.NameTable;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.LongRelations;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Relations;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Property;

/** The relations of a CUDF document, which are resolved from its text on each request. */
public final class CudfRelations implements Relations {
  private final CudfPackages packages;
  private final LongRelations<List<List<Item>>> longFormulas = new LongRelations<>();

  /** The packages from this one on only stand for versions that have gone. */
  private final int firstVanished;

  public CudfRelations(CudfPackages packages, int firstVanished) {
    this.firstVanished = firstVanished;
    this.packages = packages;
  }

  @Override
  public void resolve(int pkg, Property relation, Matches target) {
    packages.fields().send(pkg, relation, new Resolver(packages.names(), target));
  }

  @Override
  public void resolveFirstChoices(int pkg, Matches target) {
    Formula.ofList(packages.formula(pkg, Property.DEPENDS).firstChoices())
        .sendTo(new Resolver(packages.names(), target));
  }

  @Override
  public Origin origin(Clause clause) {
    if (clause.pkg() >= firstVanished) {
      return new Origin.Vanished();
    }
    Supplier<List<List<Item>>> all =
        () -> packages.formula(clause.pkg(), clause.relation()).clauses();
    return new CudfOrigin(
        packages, longFormulas.get(clause, all, List::size).get(clause.index()), null);
  }

  @Override
  public String text(int pkg, Property relation) {
    return packages.formula(pkg, relation).asValueOf(relation);
  }

  @Override
  public Inspection inspect(Universe universe, Installation installation) {
    return new CudfInspection(universe, installation);
  }

  private record Resolver(NameTable names, Matches target) implements ItemSink {
    @Override
    public void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version) {
      int name = names.find(text, nameFrom, nameTo);
      if (name != NameTable.ABSENT) {
        target.addName(name, relation, version);
      }
    }

    @Override
    public void endClause() {
      target.endClause();
    }
  }
}
