/** Hindley-Milner inference over the syntax tree of one file, with types flowing inwards as they do in OCaml 4.13. */
@NullMarked
package matchc.frontend.infer;

import org.jspecify.annotations.NullMarked;
