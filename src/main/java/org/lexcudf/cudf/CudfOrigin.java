package org.lexcudf.cudf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;

/**
 * The items of one clause or request entry of a CUDF document.
 *
 * @param typed what a person typed, if the items were worked out from that
 */
public record CudfOrigin(CudfPackages packages, List<Item> items, @Nullable Typed typed)
    implements Origin {
  /** A person's words, and the CUDF names that they are about. */
  public record Typed(String text, List<String> names) {}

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
}
