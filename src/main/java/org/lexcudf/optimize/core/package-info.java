/** Exact minimisation of one objective after another, by cores or by better models. */
package org.lexcudf.optimize.core;
