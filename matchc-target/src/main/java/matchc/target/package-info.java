/**
 * What the front end tells the JVM's back end, as {@code docs/jvm-target.md} describes it.
 *
 * <p>The IR knows neither ML nor the JVM, and must print and parse, so it holds a client's annotations, primitives and
 * attributes by name. This package is the only code that spells or reads those names. Both ends work with its types:
 *
 * <ul>
 *   <li>{@link matchc.target.Representation} for an annotation,
 *   <li>{@link matchc.target.Operator} for a primitive,
 *   <li>{@link matchc.target.Attribute} for an attribute and its value.
 * </ul>
 */
@NullMarked
package matchc.target;

import org.jspecify.annotations.NullMarked;
