package org.lexcudf.ecosystem;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import org.lexcudf.base.Joined;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/**
 * The entries of a request as a person typed them, in an ecosystem's own words.
 *
 * @param optional what to install if it can be had
 * @param essential whether to install what every system has
 * @param upgradeAll whether to upgrade all that is installed
 */
public record RequestText(
    List<String> install,
    List<String> remove,
    List<String> upgrade,
    List<String> optional,
    boolean essential,
    boolean upgradeAll,
    Set<Request.Mode> modes) {
  public static final RequestText NONE =
      new RequestText(List.of(), List.of(), List.of(), List.of());
  public static final RequestText ESSENTIAL =
      new RequestText(List.of(), List.of(), List.of(), List.of(), true, false, Set.of());
  public static final RequestText UPGRADE_ALL =
      new RequestText(List.of(), List.of(), List.of(), List.of(), false, true, Set.of());

  public RequestText(
      List<String> install, List<String> remove, List<String> upgrade, List<String> optional) {
    this(install, remove, upgrade, optional, false, false, Set.of());
  }

  public static RequestText of(Request.Mode mode) {
    return new RequestText(List.of(), List.of(), List.of(), List.of(), false, false, Set.of(mode));
  }

  /** The words for a document's request. */
  public static RequestText of(Document document) {
    Request request = document.request();
    Naming naming = document.naming();
    return new RequestText(
        words(request.install(), naming),
        words(request.remove(), naming),
        words(request.upgrade(), naming),
        words(request.optional(), naming),
        request.asksForEssentials(),
        request.upgradeAll() || document.ecosystem().policy().upgradesAll(),
        request.modes());
  }

  private static List<String> words(List<Requirement> entries, Naming naming) {
    return entries.stream().map(entry -> naming.showAsAsked(entry)).toList();
  }

  public RequestText plus(RequestText more) {
    return new RequestText(
        Joined.lists(install, more.install),
        Joined.lists(remove, more.remove),
        Joined.lists(upgrade, more.upgrade),
        Joined.lists(optional, more.optional),
        essential || more.essential,
        upgradeAll || more.upgradeAll,
        Sets.union(modes, more.modes).immutableCopy());
  }

  /** Whether it asks for no package. It may have modes all the same. */
  public boolean isEmpty() {
    return install.isEmpty()
        && remove.isEmpty()
        && upgrade.isEmpty()
        && optional.isEmpty()
        && !essential
        && !upgradeAll;
  }
}
