package org.lexcudf.model;

import java.util.List;

/**
 * What some solver answered.
 *
 * @param failed whether it says that there is no solution
 * @param unknownPackages what it calls the packages that it installs and the universe does not have
 */
public record Answer(boolean failed, Installation installation, List<String> unknownPackages) {}
