/** Finds where Java's boxes come into a program, and decides which box each number that leaves it goes into. */
@NullMarked
package matchc.frontend.expand.boxing;

import org.jspecify.annotations.NullMarked;
