/** Packages, their relations and requests, in terms that fit every ecosystem. */
package org.lexcudf.model;
