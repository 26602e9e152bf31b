/** The compilers that are compared, and how each builds a program. */
@NullMarked
package matchc.bench.contender;

import org.jspecify.annotations.NullMarked;
