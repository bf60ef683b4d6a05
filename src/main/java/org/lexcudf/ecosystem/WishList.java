package org.lexcudf.ecosystem;

import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/**
 * A request in an ecosystem's own words.
 *
 * @param optional what to install if it can be had
 * @param ranked whether bounds are on CUDF's versions
 */
public record WishList(
    List<String> install,
    List<String> remove,
    List<String> upgrade,
    List<String> optional,
    boolean ranked) {
  public static final WishList NONE =
      new WishList(List.of(), List.of(), List.of(), List.of(), false);

  public boolean isEmpty() {
    return install.isEmpty() && remove.isEmpty() && upgrade.isEmpty() && optional.isEmpty();
  }

  /** The request that the wishes mean, for an ecosystem that has no optional ones. */
  public Request resolve(Ecosystem ecosystem) {
    if (!optional.isEmpty()) {
      throw new InputException("only p2 repositories take optional wishes");
    }
    List<Requirement> upgrades = resolve(upgrade, ecosystem);
    for (Requirement requirement : upgrades) {
      if (requirement.alternatives().stream()
          .anyMatch(item -> !item.name().equals(requirement.name()))) {
        throw new InputException(
            Printable.quoted(ecosystem.requirement(requirement))
                + " stands for several names, but an upgrade is of one");
      }
    }
    return new Request(resolve(install, ecosystem), resolve(remove, ecosystem), upgrades);
  }

  private List<Requirement> resolve(List<String> texts, Ecosystem ecosystem) {
    return texts.stream().map(text -> ecosystem.parse(text, ranked)).toList();
  }
}
