/** Why a plan does what it does, and what it would take to do otherwise. */
package org.lexcudf.explain.plan;
