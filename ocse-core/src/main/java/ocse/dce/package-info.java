/** Dead-code elimination, which cleans up after the other passes. Internal: it may change in any release. */
@NullMarked
package ocse.dce;

import org.jspecify.annotations.NullMarked;
