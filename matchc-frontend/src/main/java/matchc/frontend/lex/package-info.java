/** Cuts source text into tokens. */
@NullMarked
package matchc.frontend.lex;

import org.jspecify.annotations.NullMarked;
