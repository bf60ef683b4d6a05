/** The properties that packages have, and what their relations mean. */
package org.lexcudf.model.schema;
