package org.lexcudf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * How docs/json.md has a component of a result, where that is not simply under the component's
 * name.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@interface InJson {
  /** Only the API has the component. */
  String ABSENT = "-";

  /** The component's own fields stand in its place. */
  String INLINE = "*";

  /** After a name, this leaves the field out if it is null or an empty list. */
  String IF_ANY = "?";

  String value();
}
