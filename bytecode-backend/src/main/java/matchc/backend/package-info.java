/** From CPS soup to class files. */
@NullMarked
package matchc.backend;

import org.jspecify.annotations.NullMarked;
