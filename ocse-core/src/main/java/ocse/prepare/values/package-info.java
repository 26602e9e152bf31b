/** The second stage: passes that turn objects and the parameters of joins into plain variables, so that tests of one
 * value name one variable. Internal: it may change in any release. */
@NullMarked
package ocse.prepare.values;

import org.jspecify.annotations.NullMarked;
