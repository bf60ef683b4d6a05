/** Checks a solution against the unsliced problem, sharing no logic with the projection. */
package org.lexcudf.verify;
