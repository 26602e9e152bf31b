/** Counts tests and dispatches, in matchc's code and in Maranget's decision trees. */
@NullMarked
package matchc.bench.count;

import org.jspecify.annotations.NullMarked;
