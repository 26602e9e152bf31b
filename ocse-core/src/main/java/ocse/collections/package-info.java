/** Persistent maps whose versions share structure, so that facts per label are cheap. Internal. */
@NullMarked
package ocse.collections;

import org.jspecify.annotations.NullMarked;
