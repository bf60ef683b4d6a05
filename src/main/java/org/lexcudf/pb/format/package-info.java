/** The files of the pseudo-Boolean, MaxSAT and SAT competitions. */
package org.lexcudf.pb.format;
