package org.lexcudf.cudf;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.Relation;

/**
 * The items of one clause or request entry of a CUDF document.
 *
 * @param typed what a person typed, if the items were worked out from that
 */
public record CudfOrigin(CudfPackages packages, List<Item> items, @Nullable Typed typed)
    implements Origin {
  /**
   * A person's words.
   *
   * @param names the CUDF names that they are about, which the items may not all mention
   */
  public record Typed(String text, List<String> names, Relation relation, IntPredicate tooOld) {}

  @Override
  public String text() {
    return typed == null ? Formula.format(items) : typed.text();
  }

  @Override
  public List<String> names() {
    return typed == null ? items.stream().map(Item::name).distinct().toList() : typed.names();
  }

  @Override
  public List<NearMiss> nearMisses() {
    return NearMiss.byVersion(
        packages.candidates(names().stream().map(Item::any).toList()), packages.candidates(items));
  }

  @Override
  public Relation relation() {
    if (typed != null) {
      return typed.relation();
    }
    List<Relation> relations = items.stream().map(Item::relation).distinct().toList();
    return relations.size() == 1 ? relations.get(0) : Relation.ANY;
  }

  @Override
  public boolean findsTooOld(int pkg) {
    return typed != null
        ? typed.tooOld().test(pkg)
        : items.stream().anyMatch(item -> item.findsTooOld(packages.offers().versionOf(pkg)));
  }
}
