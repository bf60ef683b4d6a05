package org.lexcudf.ecosystem.opam;

import org.lexcudf.ecosystem.Bound;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.ecosystem.cudf.Dialect;
import org.lexcudf.ecosystem.cudf.LabelledNaming;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** opam's names and versions. */
final class OpamNaming extends LabelledNaming {

  OpamNaming(Universe universe, Dialect dialect) {
    super(universe, dialect);
  }

  /** opam orders as dpkg does, but has no epochs: a colon is a character like any other. */
  @Override
  protected int compare(String a, String b) {
    return DpkgOrder.compareWithoutEpochs(a, b);
  }

  /** opam also writes one version of a package as "name.version". */
  @Override
  public Requirement parse(String text) {
    Bound bound = Bound.parse(text);
    boolean dotted =
        bound.relation() == Relation.ANY
            && bound.name().indexOf('.') > 0
            && lookUp(bound.name()).isEmpty();
    return super.parse(dotted ? bound.name().replaceFirst("\\.", " = ") : text);
  }
}
