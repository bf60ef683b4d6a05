/** Turns a slice into constraints and objectives, each constraint tagged with its input fact. */
package org.lexcudf.project;
