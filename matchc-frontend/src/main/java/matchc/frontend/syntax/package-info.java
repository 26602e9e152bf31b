/** The syntax tree of core OCaml, and the errors that keep a file from having one. */
@NullMarked
package matchc.frontend.syntax;

import org.jspecify.annotations.NullMarked;
