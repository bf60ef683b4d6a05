/** Package lists as people have them: files, directories, and the state of a system. */
package org.lexcudf.ecosystem.debian.lists;
