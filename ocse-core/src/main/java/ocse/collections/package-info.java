/** Containers that make facts cheap: persistent maps whose versions share structure, packed edges, and a memo. Internal. */
@NullMarked
package ocse.collections;

import org.jspecify.annotations.NullMarked;
