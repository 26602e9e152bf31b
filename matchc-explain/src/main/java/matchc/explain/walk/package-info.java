/** Follows online CSE and splitting step by step, for the page to play. */
@NullMarked
package matchc.explain.walk;

import org.jspecify.annotations.NullMarked;
