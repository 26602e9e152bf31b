/** Types, and the declarations of types, constructors and fields. */
@NullMarked
package matchc.frontend.types;

import org.jspecify.annotations.NullMarked;
