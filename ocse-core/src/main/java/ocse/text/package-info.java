/** Prints and parses the text form of CPS soup. Internal: it may change in any release. */
@NullMarked
package ocse.text;

import org.jspecify.annotations.NullMarked;
