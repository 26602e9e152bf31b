/** Splits a function that is too large for one method. */
@NullMarked
package matchc.backend.split;

import org.jspecify.annotations.NullMarked;
