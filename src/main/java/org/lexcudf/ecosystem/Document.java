package org.lexcudf.ecosystem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Place;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.input.AnswerReader;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Preference;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;

/**
 * An ecosystem with a request. It is the one path from what the user asked to a problem: whoever
 * wants another problem makes another request, and gets it from {@link #with} or {@link
 * #replacing}.
 */
public final class Document {
  /**
   * What reading the files showed besides their content.
   *
   * @param warnings one for each kind of liberty that the text took
   * @param endWithoutRequest where the text ended, if it should have had a request by then
   * @param answers reads the answers that solvers give to such files
   * @param callersCriteria those that the file's writer asks for, or null
   * @param background the packages that only the background has
   * @param lock the one that the initial installation comes from, or null
   * @param parts null unless the format has architectures
   */
  public record Provenance(
      List<String> warnings,
      @Nullable Place endWithoutRequest,
      AnswerReader answers,
      @Nullable CallersCriteria callersCriteria,
      Set<Identity> background,
      @Nullable Lock lock,
      @Nullable Supplier<ArchiveParts> parts) {
    public Provenance(List<String> warnings) {
      this(warnings, new AnswerReader());
    }

    public Provenance(List<String> warnings, AnswerReader answers) {
      this(warnings, null, answers, null, Set.of(), null, null);
    }

    /** If the user gives a request, a text without one is not taken to be cut short. */
    Provenance withRequest() {
      return new Provenance(warnings, null, answers, callersCriteria, background, lock, parts);
    }

    Provenance with(List<String> warnings, Set<Identity> background, @Nullable Lock lock) {
      return new Provenance(
          warnings, endWithoutRequest, answers, callersCriteria, background, lock, parts);
    }

    Provenance with(Supplier<ArchiveParts> parts) {
      return new Provenance(
          warnings, endWithoutRequest, answers, callersCriteria, background, lock, parts);
    }
  }

  private final Ecosystem ecosystem;
  private final Request request;
  private final Provenance provenance;

  /** Whether the user gave the request in place of the file's. */
  private final boolean typed;

  /** The document with the file's own request, or null if this is that. */
  private final @Nullable Document asRead;

  /** It is made on first use, since a file's own request is often replaced before that. */
  private @Nullable Interpretation interpretation;

  public Document(Ecosystem ecosystem, Request request, Provenance provenance) {
    this(ecosystem, request, provenance, false, null);
  }

  private Document(
      Ecosystem ecosystem,
      Request request,
      Provenance provenance,
      boolean typed,
      @Nullable Document asRead) {
    this.asRead = asRead;
    this.typed = typed;
    this.ecosystem = ecosystem;
    this.request = request;
    this.provenance = provenance;
  }

  public Document(Ecosystem ecosystem, Request request) {
    this(ecosystem, request, new Provenance(List.of()));
  }

  public Ecosystem ecosystem() {
    return ecosystem;
  }

  public Naming naming() {
    return ecosystem.naming();
  }

  public Policy policy() {
    return ecosystem.policy();
  }

  /** The request as it was asked. That of the {@link #problem} is what it came to. */
  public Request request() {
    return request;
  }

  public boolean hasTypedRequest() {
    return typed;
  }

  /** The document before any request was typed or extended. */
  public Document asRead() {
    return asRead == null ? this : asRead;
  }

  public Provenance provenance() {
    return provenance;
  }

  public synchronized Interpretation interpretation() {
    if (interpretation == null) {
      interpretation = ecosystem.policy().interpret(request);
    }
    return interpretation;
  }

  public Problem problem() {
    return interpretation().problem();
  }

  /** The same document with a request that was made from its own. */
  public Document with(Request changed) {
    return new Document(ecosystem, changed, provenance, typed, asRead());
  }

  /** This problem's relations and keeps, with a request that no policy interprets. */
  public Document literally(Request other) {
    return new Document(LiteralPolicy.ecosystem(problem().universe(), naming()), other);
  }

  /** The same packages and installation, with the user's request in place of this one. */
  public Document replacing(Request other) {
    refuseUnsupported(other);
    Ecosystem plain = ecosystemUnder(policy().variant(Policy.Use.NEW_REQUEST, Criteria.NONE));
    return new Document(plain, other, provenance.withRequest(), true, asRead());
  }

  /** The same document under a variant of its policy, in which the packages have the same ids. */
  public Document under(Policy variant) {
    return variant == policy()
        ? this
        : new Document(ecosystemUnder(variant), request, provenance, typed, asRead());
  }

  private Ecosystem ecosystemUnder(Policy variant) {
    return new Ecosystem(ecosystem.universe(), naming(), variant);
  }

  /** Whether the other is about the very same packages and installation. */
  public boolean hasSameUniverse(Document other) {
    return ecosystem.universe() == other.ecosystem.universe();
  }

  /** The same document with further entries and demands in its request. */
  public Document extending(Request more) {
    refuseUnsupported(more);
    Request extended = request.plus(more).demanding(more.demands());
    return new Document(ecosystem, extended, provenance.withRequest(), typed, asRead());
  }

  private void refuseUnsupported(Request asked) {
    if (!asked.optional().isEmpty()) {
      ecosystem.policy().requests().acceptOptionalEntries();
    }
    if (!asked.modes().isEmpty()) {
      ecosystem.policy().requests().acceptModes();
    }
  }

  /** The same document with further preferences. */
  public Document preferring(List<Preference> more) {
    return with(request.withPreferences(Joined.lists(request.preferences(), more)));
  }

  /** The same packages with a solution installed, and an empty request. */
  public Document after(Installation solution) {
    Provenance afresh = provenance.withRequest().with(List.of(), provenance.background(), null);
    return new Document(interpretation().after(solution), Request.EMPTY, afresh);
  }

  /** The same document with further warnings, and with another background and lock. */
  public Document noting(List<String> moreWarnings, Set<Identity> background, @Nullable Lock lock) {
    List<String> warnings = new ArrayList<>(provenance.warnings());
    warnings.addAll(moreWarnings);
    return new Document(
        ecosystem, request, provenance.with(warnings, background, lock), typed, asRead);
  }

  public Document withParts(Supplier<ArchiveParts> parts) {
    return new Document(ecosystem, request, provenance.with(parts), typed, asRead);
  }

  /**
   * The same request with other packages installed. It is not resolved again, so the ecosystem's
   * packages must be numbered alike whatever is installed.
   */
  public Document startingFrom(Installation start) {
    Ecosystem moved = policy().interpret(Request.EMPTY).after(start);
    return new Document(moved, request, provenance, typed, asRead);
  }
}
