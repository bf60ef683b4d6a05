/** Packages, their relations and requests, in terms that fit every ecosystem. */
@NullMarked
package org.lexcudf.model;

import org.jspecify.annotations.NullMarked;
