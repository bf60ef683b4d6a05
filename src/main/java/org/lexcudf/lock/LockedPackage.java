package org.lexcudf.lock;

import java.util.List;

/**
 * One package of a lock.
 *
 * @param preinstalled whether it was on the system that the first lock started from, and so stays
 *     though the request does not need it
 * @param dependencies the packages that meet its dependencies, in order. One has a version only if
 *     the lock has several of its name.
 */
public record LockedPackage(
    PackageKey key, Download download, boolean preinstalled, List<PackageKey> dependencies) {}
