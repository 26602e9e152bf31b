/** The file that makes compiled classes a library for later compilations. */
@NullMarked
package matchc.frontend.stored;

import org.jspecify.annotations.NullMarked;
