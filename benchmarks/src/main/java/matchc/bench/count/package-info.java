/** Counts the tests and dispatches in matchc's code. */
@NullMarked
package matchc.bench.count;

import org.jspecify.annotations.NullMarked;
