/**
 * {@code matchc explain}: runs the real passes on a program and shows what they make of each match. An {@link
 * matchc.explain.Explanation} holds the stages, and the other public classes write it out. Internal to the command.
 */
@NullMarked
package matchc.explain;

import org.jspecify.annotations.NullMarked;
