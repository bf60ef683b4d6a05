/** Finds the packages of an archive that can never be installed. */
package org.lexcudf.explain.survey;
