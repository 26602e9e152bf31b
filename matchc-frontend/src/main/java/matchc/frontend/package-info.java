/** From OCaml source to naive CPS soup. */
@NullMarked
package matchc.frontend;

import org.jspecify.annotations.NullMarked;
