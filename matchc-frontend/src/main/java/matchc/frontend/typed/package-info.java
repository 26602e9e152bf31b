/** The typed tree: a checked program with its names resolved and its modules flattened away. */
@NullMarked
package matchc.frontend.typed;

import org.jspecify.annotations.NullMarked;
