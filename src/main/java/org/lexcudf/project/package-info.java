/** Turns a slice into constraints and objectives, each constraint tagged with its input fact. */
@NullMarked
package org.lexcudf.project;

import org.jspecify.annotations.NullMarked;
