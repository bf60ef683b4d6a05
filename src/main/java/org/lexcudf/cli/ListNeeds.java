package org.lexcudf.cli;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.ecosystem.ListOptions;
import org.lexcudf.ecosystem.Source;

/** Tells from a command line which of a directory's lists have to be read. */
final class ListNeeds {
  private ListNeeds() {}

  static ListOptions of(Arguments arguments) {
    List<String> requirements = requirements(arguments);
    ListOptions options =
        new ListOptions(
                arguments.platform(),
                qualifiers(requirements),
                sourceUse(arguments.command(), requirements))
            .targeting(arguments.value(Flag.TARGET_RELEASE));
    for (Operand answer : List.of(Operand.SOLUTION, Operand.A, Operand.B)) {
      String file = arguments.operand(answer);
      if (file != null && InputFiles.isLock(file)) {
        options =
            options.judging(Source.withFile(InputFiles.file(file).toPath(), Source::readLock));
      }
    }
    return options;
  }

  /** The same for a run that answers only this question, and so need not keep every field. */
  static ListOptions ofSingleRun(Arguments arguments, Criteria criteria) {
    Set<String> fields = criteria.properties();
    return switch (arguments.command()) {
      case PLAN, WHY, WHY_NOT, TIES, FRONT, INSTALLABLE, BUILDABLE ->
          of(arguments).readingOnly(fields);
      case LOCK ->
          of(arguments)
              .readingOnly(
                  ImmutableSet.<String>builder()
                      .addAll(fields)
                      .add(ListOptions.FILE_FIELD)
                      .addAll(ListOptions.CHECKSUM_FIELDS.values())
                      .build());
      default -> of(arguments);
    };
  }

  private static List<String> requirements(Arguments arguments) {
    List<String> requirements =
        new ArrayList<>(arguments.command().isSurvey() ? arguments.names() : List.of());
    String subject = arguments.operand(Operand.NAME);
    if (subject != null) {
      requirements.add(subject);
    }
    for (Flag flag : Flag.ASKING) {
      requirements.addAll(arguments.values(flag));
    }
    // The names in JSON are CUDF's, and people paste them.
    List<String> decoded = new ArrayList<>();
    for (String requirement : requirements) {
      decoded.add(Escapes.decode(requirement));
    }
    return decoded;
  }

  /** Each word that follows a colon, since it does no harm to list one that is no architecture. */
  private static Set<String> qualifiers(List<String> requirements) {
    Set<String> qualifiers = new HashSet<>();
    for (String requirement : requirements) {
      Pattern.compile(":([\\w-]+)")
          .matcher(requirement)
          .results()
          .forEach(match -> qualifiers.add(match.group(1)));
    }
    return qualifiers;
  }

  private static ListOptions.SourceUse sourceUse(Command command, List<String> requirements) {
    if (command.isSurvey()) {
      return command == Command.BUILDABLE
          ? ListOptions.SourceUse.JUDGED
          : ListOptions.SourceUse.REFUSED;
    }
    return String.join(" ", requirements).contains("src:")
        ? ListOptions.SourceUse.POSSIBLE
        : ListOptions.SourceUse.UNNEEDED;
  }
}
