/** Chooses how a machine finds the arm of a switch, and counts its dispatches. Internal: it may change in any release. */
@NullMarked
package ocse.dispatch;

import org.jspecify.annotations.NullMarked;
