package org.lexcudf.cudf.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Place;
import org.lexcudf.model.request.Problem;

/**
 * A problem as it was read.
 *
 * @param warnings one for each kind of liberty that its text took
 * @param endWithoutRequest where the text ended, if it has no request
 */
public record CudfDocument(
    Problem problem, List<String> warnings, @Nullable Place endWithoutRequest, Comments comments) {}
