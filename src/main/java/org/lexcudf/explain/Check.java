package org.lexcudf.explain;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Preference;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Answer;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.solve.Task;
import org.lexcudf.verify.Verifier;

/**
 * The verdict on some solver's answer.
 *
 * @param installation null if the answer is that there is no solution
 * @param values one for each term of the task's criteria, or none if there is no installation or it
 *     has packages that are not listed
 */
public record Check(
    Task task, @Nullable Installation installation, List<Fault> faults, List<BigInteger> values) {
  /** For an answer that has an installation. */
  public static Check of(Task task, Answer answer) {
    Installation installation = answer.installation();
    if (!answer.unlisted().isEmpty()) {
      // What such a package needs and offers is not known, so nothing else can be judged.
      return new Check(task, installation, List.copyOf(answer.unlisted()), List.of());
    }
    List<Fault> faults =
        new ArrayList<>(Lists.transform(answer.unknownPackages(), Fault.UnknownPackage::new));
    Request own = answer.request();
    Document asked = task.document();
    if (own != null) {
      List<Preference> preferences = Joined.lists(own.preferences(), asked.request().preferences());
      asked = asked.replacing(own.withPreferences(preferences));
    }
    Problem judged =
        asked.under(asked.policy().variant(Policy.Use.JUDGING, Criteria.NONE)).problem();
    faults.addAll(Verifier.faults(judged, installation, task.options().threads()));
    List<BigInteger> values = new Measurer(task.problem(), installation).measure(task.criteria());
    return new Check(task, installation, faults, values);
  }

  /** For the answer that there is no solution. */
  public static Check ofFailure(Task task, boolean solvable) {
    return new Check(
        task, null, solvable ? List.of(new Fault.WrongFailure()) : List.of(), List.of());
  }

  /** The locked versions that the universe does not have. */
  List<Identity> vanished() {
    return Streams.stream(Iterables.filter(faults, Fault.Unlisted.class))
        .filter(fault -> !fault.otherFile())
        .map(Fault.Unlisted::locked)
        .toList();
  }

  public boolean isValid() {
    return faults.isEmpty();
  }

  public boolean isSolution() {
    return isValid() && installation != null;
  }
}
