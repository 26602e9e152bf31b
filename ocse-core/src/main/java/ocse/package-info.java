/** CPS soup and the passes over it, online CSE among them. */
@NullMarked
package ocse;

import org.jspecify.annotations.NullMarked;
