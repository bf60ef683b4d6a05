package org.lexcudf.cudf;

import java.util.List;
import org.lexcudf.model.Problem;

/** A problem as it was read, with one warning for each kind of liberty that its text took. */
public record CudfDocument(Problem problem, List<String> warnings) {}
