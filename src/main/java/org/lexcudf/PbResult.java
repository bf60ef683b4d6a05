package org.lexcudf;

import java.util.List;
import java.util.Optional;

/**
 * What a solve of a {@link PbInstance} came to.
 *
 * @param models the best model, or for a front one for each point; none if the constraints have
 *     none
 * @param stop what cut the search short, so that the model may not be optimal, or points may be
 *     missing
 */
public record PbResult(List<PbModel> models, Optional<Stop> stop) {}
