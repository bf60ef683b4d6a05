package org.lexcudf.explain;

import java.util.List;
import org.lexcudf.model.Fact;
import org.lexcudf.solve.SolveResult;

/** Wishes to give up, with the solution that the problem then has. */
public record ConfirmedRemedy(List<Fact> dropped, SolveResult.Solved solution) {}
