/** Stops a long computation from outside. Internal. */
@NullMarked
package ocse.cancel;

import org.jspecify.annotations.NullMarked;
