/** What the command line and the API both do with a document or a file of constraints. */
package org.lexcudf.operation;
