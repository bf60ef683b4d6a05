/** The values that a universe and a request are made of, which need neither. */
package org.lexcudf.model.parts;
