/** Runs programs. Internal: it may change in any release. */
@NullMarked
package ocse.interpret;

import org.jspecify.annotations.NullMarked;
