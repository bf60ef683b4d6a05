/** The reader of Eclipse p2's repositories and profiles. */
package org.lexcudf.ecosystem.p2;
