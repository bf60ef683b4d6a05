package org.lexcudf.model.parts;

/** The kind of thing that keeps an upgrade back. */
public enum Hindrance {
  HOLD,
  PIN,
  PHASING,

  /** It would cost a package that the plan keeps. */
  REMOVAL,

  /** What it needs cannot be had, or not beside the rest of the request. */
  DEPENDENCY,

  /** It is possible, but the criteria rank the plan without it no lower. */
  CRITERIA,

  /** It was not looked into, or the search was cut short. */
  UNKNOWN
}
