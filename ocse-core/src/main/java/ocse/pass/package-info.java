/** The passes that prepare for online CSE and clean up after it. Internal: it may change in any release. */
@NullMarked
package ocse.pass;

import org.jspecify.annotations.NullMarked;
