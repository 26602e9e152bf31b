/** Turns functions into methods, and writes the classes around them. */
@NullMarked
package matchc.backend.emit;

import org.jspecify.annotations.NullMarked;
