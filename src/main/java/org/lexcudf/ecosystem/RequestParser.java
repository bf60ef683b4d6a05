package org.lexcudf.ecosystem;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.naming.PreferenceGrammar;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;

/**
 * Reads what people type, for every command and the API alike. Bad text is an {@link
 * InputException}.
 *
 * @param cudfVersions null unless bounds are on CUDF's versions, and not on the ecosystem's
 */
public record RequestParser(Document document, @Nullable CudfLookup cudfVersions) {

  public RequestParser(Document document, boolean inCudfVersions) {
    this(document, inCudfVersions ? new CudfLookup(document.ecosystem().universe()) : null);
  }

  public Requirement requirement(String text) {
    if (cudfVersions == null) {
      return document.naming().parse(text);
    }
    Bound bound = Bound.parse(text);
    return cudfVersions.bounded(document.naming().parse(bound.name()), bound.limits());
  }

  /** The same for words that were right once, and whose name may have gone since. */
  public Optional<Requirement> knownRequirement(String text) {
    try {
      return Optional.of(requirement(text));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Such words mean no package once their name has gone. */
  public Requirement recordedRequirement(String text) {
    Candidates none = Candidates.of(document.ecosystem().universe().offers());
    return knownRequirement(text)
        .orElseGet(() -> new Requirement(none, new Origin.OfName(text, text, List.of())));
  }

  /** The document with the text in place of its request. */
  public Document replacing(RequestText text) {
    return document.replacing(entries(text)).preferring(preferences(text.get(Part.PREFER)));
  }

  /** The document with the text added to its request. */
  public Document extending(RequestText text) {
    Document extended =
        text.hasEntries() || !text.modes().isEmpty() ? document.extending(entries(text)) : document;
    return extended.preferring(preferences(text.get(Part.PREFER)));
  }

  /** The words for a document's request. */
  public static RequestText wordsOf(Document document) {
    Request request = document.request();
    Naming naming = document.naming();
    return RequestText.NONE
        .with(Part.INSTALL, Lists.transform(request.install(), naming::showAsAsked))
        .with(Part.REMOVE, Lists.transform(request.remove(), naming::showAsAsked))
        .with(Part.UPGRADE, Lists.transform(request.upgrade(), naming::showAsAsked))
        .with(Part.OPTIONAL, Lists.transform(request.optional(), naming::showAsAsked))
        .with(Part.PREFER, Lists.transform(request.preferences(), Preference::text))
        .with(Switch.ESSENTIAL, request.asksForEssentials())
        .with(
            Switch.UPGRADE_ALL, request.upgradeAll() || document.policy().requests().upgradesAll())
        .with(Switch.AUTOREMOVE, request.modes().contains(Request.Mode.AUTOREMOVE))
        .with(Switch.NO_RECOMMENDS, request.modes().contains(Request.Mode.NO_RECOMMENDS));
  }

  public Request entries(RequestText text) {
    List<Requirement> upgrades = requirements(text.get(Part.UPGRADE));
    for (Requirement upgrade : upgrades) {
      if (upgrade.candidates().hasSeveralNames()) {
        throw new InputException(
            Printable.quoted(document.naming().show(upgrade.origin()))
                + " stands for several names, but an upgrade is of one");
      }
    }
    List<Requirement> install = requirements(text.get(Part.INSTALL));
    List<Requirement> remove = text.get(Part.REMOVE).stream().map(this::removal).toList();
    return Request.EMPTY
        .withEntries(install, remove, upgrades, requirements(text.get(Part.OPTIONAL)))
        .withUpgradeAll(text.has(Switch.UPGRADE_ALL))
        .inModes(text.modes())
        .demanding(
            text.has(Switch.ESSENTIAL) ? document.policy().requests().essentials() : List.of());
  }

  /** A name that the starting lock has or removes is accepted even if no list has it any more. */
  private Requirement removal(String text) {
    Lock lock = document.provenance().lock();
    boolean isLocked =
        lock != null
            && (lock.recorded().get(Part.REMOVE).contains(text)
                || lock.packages().stream().anyMatch(pkg -> pkg.key().name().equals(text)));
    return isLocked ? recordedRequirement(text) : requirement(text);
  }

  public List<Preference> preferences(List<String> formulas) {
    return formulas.stream()
        .map(formula -> new PreferenceGrammar(formula, this::requirement).parse())
        .toList();
  }

  private List<Requirement> requirements(List<String> texts) {
    return texts.stream().map(this::requirement).toList();
  }
}
