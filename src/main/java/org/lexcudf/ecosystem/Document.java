package org.lexcudf.ecosystem;

import java.util.List;
import org.lexcudf.model.Problem;

/**
 * A problem as it was read, with its ecosystem, and a warning for each liberty that its text took.
 */
public record Document(Ecosystem ecosystem, Problem problem, List<String> warnings) {}
