/** Declares in the IR what expanded code refers to: the data types, primitives and globals, and their names. */
@NullMarked
package matchc.frontend.expand.declare;

import org.jspecify.annotations.NullMarked;
