/** Checks that programs are well-formed. Internal: it may change in any release. */
@NullMarked
package ocse.verify;

import org.jspecify.annotations.NullMarked;
