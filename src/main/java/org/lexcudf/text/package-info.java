/** Turns files as people have them into blocks of whole stanzas, whatever the stanzas mean. */
package org.lexcudf.text;
