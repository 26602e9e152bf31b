/** The cases of branches and switches as intervals of keys. Internal: it may change in any release. */
@NullMarked
package ocse.cases;

import org.jspecify.annotations.NullMarked;
