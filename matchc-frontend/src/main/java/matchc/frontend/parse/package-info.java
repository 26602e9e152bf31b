/** Builds the syntax tree from tokens, by recursive descent. */
@NullMarked
package matchc.frontend.parse;

import org.jspecify.annotations.NullMarked;
