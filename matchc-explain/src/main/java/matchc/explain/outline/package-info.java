/** Cuts a function down to what chooses a clause, and puts that into words and pseudocode. */
@NullMarked
package matchc.explain.outline;

import org.jspecify.annotations.NullMarked;
