/** Facts about programs, computed without changing them. Internal: it may change in any release. */
@NullMarked
package ocse.analysis;

import org.jspecify.annotations.NullMarked;
