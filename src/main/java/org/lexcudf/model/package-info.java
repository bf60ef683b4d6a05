/** The immutable universe, request and solution, and the matching of items to packages. */
@NullMarked
package org.lexcudf.model;

import org.jspecify.annotations.NullMarked;
