package org.lexcudf.operation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.ArchiveParts;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.explain.survey.BreakageFinder;
import org.lexcudf.explain.survey.Survey;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.Task;

/** Sets up the checks of an archive: which packages are judged, and for which architectures. */
final class Surveyor {
  private final Task task;
  private final Optional<List<String>> requirements;
  private final boolean inCudfVersions;
  private final SolveListener listener;

  /** What is wrong with each requirement that has not matched a package yet. */
  private final Map<String, InputException> unmatched = new LinkedHashMap<>();

  private final Set<String> matched = new HashSet<>();
  private final Set<String> omissions = new LinkedHashSet<>();

  /** Without requirements, all packages are judged. */
  Surveyor(
      Task task,
      Optional<List<String>> requirements,
      boolean inCudfVersions,
      SolveListener listener) {
    this.task = task;
    this.requirements = requirements;
    this.inCudfVersions = inCudfVersions;
    this.listener = listener;
  }

  Survey buildable() {
    Optional<Archive> sources = task.document().policy().sources();
    if (sources.isEmpty()) {
      throw new InputException("only Debian's formats have source packages to build");
    }
    return once(sources.get(), List.of());
  }

  Survey installable() {
    ArchiveParts whole = partsOf(task.document());
    List<String> unchecked = whole.unchecked();
    if (whole.documents().isEmpty()) {
      omissions.addAll(whole.omissions());
      return once(task.document().policy().archive(), unchecked);
    }
    Map<String, Breakage> parts = new LinkedHashMap<>();
    for (Map.Entry<String, Supplier<Document>> part : whole.documents().entrySet()) {
      Document document = part.getValue().get();
      omissions.addAll(partsOf(document).omissions());
      Archive archive = document.policy().archive();
      BitSet chosen = chosen(archive, document);
      // A package that is named need not be there for every architecture.
      if (requirements.orElse(List.of()).isEmpty() || !chosen.isEmpty()) {
        parts.put(part.getKey(), check(archive, chosen));
      }
    }
    refuseUnmatched();
    return new Survey(parts, unchecked, List.copyOf(omissions));
  }

  private static ArchiveParts partsOf(Document document) {
    Supplier<ArchiveParts> known = document.provenance().parts();
    return known == null ? new ArchiveParts(Map.of(), List.of(), List.of()) : known.get();
  }

  private Survey once(Archive archive, List<String> unchecked) {
    BitSet chosen = chosen(archive, task.document());
    refuseUnmatched();
    return new Survey(Map.of("", check(archive, chosen)), unchecked, List.copyOf(omissions));
  }

  private void refuseUnmatched() {
    unmatched.keySet().removeAll(matched);
    if (!unmatched.isEmpty()) {
      throw unmatched.values().iterator().next();
    }
  }

  private Breakage check(Archive archive, BitSet chosen) {
    Task survey = Task.of(archive.document(), Criteria.NONE, task.options(), task.stop());
    return new BreakageFinder(survey, archive).find(chosen, requirements.isPresent(), listener);
  }

  private BitSet chosen(Archive archive, Document document) {
    BitSet chosen = requirements.isPresent() ? new BitSet() : foreground(archive, document);
    RequestParser parser = new RequestParser(archive.document(), inCudfVersions);
    for (String text : requirements.orElse(List.of())) {
      try {
        Arrays.stream(meant(text, parser).packages()).forEach(chosen::set);
        matched.add(text);
      } catch (InputException e) {
        unmatched.putIfAbsent(text, e);
      }
    }
    return chosen;
  }

  private static Candidates meant(String text, RequestParser parser) {
    Candidates meant = parser.requirement(text).candidates().preferringOwnNames();
    if (meant.isEmpty()) {
      throw new InputException("no package matches " + Printable.quoted(text));
    }
    return meant;
  }

  private static BitSet foreground(Archive archive, Document document) {
    Set<Identity> background = document.provenance().background();
    Universe universe = archive.document().ecosystem().universe();
    BitSet foreground = (BitSet) archive.subjects().clone();
    if (!background.isEmpty()) {
      archive.subjects().stream()
          .filter(pkg -> background.contains(universe.identity(pkg)))
          .forEach(foreground::clear);
    }
    return foreground;
  }
}
