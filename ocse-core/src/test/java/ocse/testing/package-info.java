/** Random programs, and the means to hold a pass or a back end to the interpreter on them. */
@NullMarked
package ocse.testing;

import org.jspecify.annotations.NullMarked;
