/** The syntax tree of core OCaml, and the lexer and parser that build it. */
@NullMarked
package matchc.frontend.syntax;

import org.jspecify.annotations.NullMarked;
