/** Splits joins, so that what an edge knows survives them. Internal: it may change in any release. */
@NullMarked
package ocse.split;

import org.jspecify.annotations.NullMarked;
