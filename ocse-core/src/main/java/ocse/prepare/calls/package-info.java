/** The first stage: passes that turn calls into jumps. Internal: it may change in any release. */
@NullMarked
package ocse.prepare.calls;

import org.jspecify.annotations.NullMarked;
