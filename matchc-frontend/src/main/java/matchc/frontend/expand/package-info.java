/** Turns the typed tree into CPS soup, naively: every clause of a match repeats all its tests and loads. */
@NullMarked
package matchc.frontend.expand;

import org.jspecify.annotations.NullMarked;
