/**
 * {@code matchc explain}: runs the real passes on a program and keeps what they make of each match, as an {@link
 * matchc.explain.Explanation}. It builds on {@code source} and {@code outline}; {@code drawing}, {@code walk} and {@code
 * report} show it. Internal to the command.
 */
@NullMarked
package matchc.explain;

import org.jspecify.annotations.NullMarked;
