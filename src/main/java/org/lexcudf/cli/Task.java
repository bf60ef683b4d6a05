package org.lexcudf.cli;

import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Problem;

/** A problem with criteria that fit it. */
record Task(Problem problem, Criteria criteria, String criteriaText) {}
