package org.lexcudf.report.text;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Naming;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;

/** What to say of a requirement that nothing matches, given what comes close. */
record NearMissPhrases(Labels labels, Origin origin, List<NearMiss> misses) {
  /**
   * The end of the sentence that states the requirement.
   *
   * @param suggest whether a person may have mistyped the name
   */
  String ending(boolean suggest) {
    if (misses.stream().anyMatch(miss -> miss.mismatch() == NearMiss.Mismatch.UNDECLARED)) {
      return ", but that unit does not provide its own id and version, so nothing can ask for it";
    } else if (!misses.isEmpty()) {
      return ", but " + String.join("; ", shortfalls());
    } else if (origin.names().isEmpty()) {
      return ", which cannot be had";
    }
    Naming naming = labels.naming();
    Optional<String> respelled =
        origin.names().stream().flatMap(name -> naming.respelled(name).stream()).findFirst();
    if (respelled.isPresent()) {
      return ", which no package provides as it is spelled; the document calls it "
          + respelled.get();
    }
    List<String> nearest = suggest ? naming.nearestNames(origin.names().get(0)) : List.of();
    return ", which no "
        + naming.vocabulary().thing()
        + " provides"
        + (nearest.isEmpty()
            ? ""
            : " (did you mean " + Printable.of(String.join(" or ", nearest)) + "?)");
  }

  private List<String> shortfalls() {
    List<String> parts = new ArrayList<>();
    List<Integer> listed = packages(miss -> miss.hidden() == null);
    List<Integer> elsewhere = packages(miss -> miss.mismatch() == NearMiss.Mismatch.ARCHITECTURE);
    if (listed.size() > elsewhere.size()) {
      parts.add(whatThereIs(listed));
    }
    if (!elsewhere.isEmpty()) {
      parts.add("Multi-Arch does not let " + labels.packages(elsewhere) + " meet it");
    }
    List<String> hidden =
        misses.stream()
            .flatMap(miss -> Stream.ofNullable(miss.hidden()))
            .map(Labels::unlisted)
            .distinct()
            .toList();
    if (!hidden.isEmpty()) {
      parts.add("pinning hides " + Printable.shortened(hidden, " and "));
    }
    return parts;
  }

  private List<Integer> packages(Predicate<NearMiss> chosen) {
    return misses.stream().filter(chosen).map(NearMiss::pkg).distinct().toList();
  }

  private String whatThereIs(List<Integer> packages) {
    ListMultimap<Boolean, Integer> byName =
        Multimaps.index(packages, pkg -> labels.naming().isNamedIn(origin, pkg));
    List<String> parts = new ArrayList<>();
    if (byName.containsKey(true)) {
      parts.add("there is only " + labels.packages(byName.get(true), " and "));
    }
    if (byName.containsKey(false)) {
      parts.add(
          "what is provided by " + labels.packages(byName.get(false), " and ") + " does not fit");
    }
    return String.join(", and ", parts);
  }
}
