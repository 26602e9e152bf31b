/** Rewrites that several passes finish with. Internal: it may change in any release. */
@NullMarked
package ocse.rewrite;

import org.jspecify.annotations.NullMarked;
