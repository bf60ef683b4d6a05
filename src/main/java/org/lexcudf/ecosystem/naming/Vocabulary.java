package org.lexcudf.ecosystem.naming;

import java.util.Optional;

/**
 * The terms in which ecosystems differ when they say the same thing. Verbs belong to the {@link
 * DeclaredRelation}s.
 *
 * @param thing what is installed, such as "package"
 * @param singleVersion the term for a name that can have only one version installed, if there is
 *     one
 * @param versionMeant what asking for a name comes to, if the policy narrows that
 */
public record Vocabulary(String thing, Optional<String> singleVersion, String versionMeant) {
  static final Vocabulary USUAL = new Vocabulary("package", Optional.empty(), "its candidate");
}
