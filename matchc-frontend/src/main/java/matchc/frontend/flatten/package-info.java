/** Removes modules from a checked program: resolves what signatures declare, and specializes functors. */
@NullMarked
package matchc.frontend.flatten;

import org.jspecify.annotations.NullMarked;
