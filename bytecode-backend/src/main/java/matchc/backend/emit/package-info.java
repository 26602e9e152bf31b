/** Writes each function as the code of one method or of several. */
@NullMarked
package matchc.backend.emit;

import org.jspecify.annotations.NullMarked;
