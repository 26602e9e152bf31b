/** What compiled programs need at run time. */
@NullMarked
package matchc.runtime;

import org.jspecify.annotations.NullMarked;
