/** Decides whether a module has a signature, and says which item differs if it has not. */
@NullMarked
package matchc.frontend.inclusion;

import org.jspecify.annotations.NullMarked;
