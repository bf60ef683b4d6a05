/** Turns files as people have them into blocks of whole stanzas, whatever the stanzas mean. */
@NullMarked
package org.lexcudf.text;

import org.jspecify.annotations.NullMarked;
