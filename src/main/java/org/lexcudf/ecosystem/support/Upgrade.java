package org.lexcudf.ecosystem.support;

import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.Identity;

/**
 * The version that a request to upgrade would give an installed package.
 *
 * @param pkg {@link Universe#NO_PACKAGE} if the policy hides it
 * @param ban why it does so, or else null
 * @param notable whether a plan that lacks it should say so unasked
 */
public record Upgrade(Identity to, int pkg, Origin.@Nullable Ban ban, boolean notable) {}
