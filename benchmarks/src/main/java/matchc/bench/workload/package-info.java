/** Matches as data: their types, clauses, inputs and right answers. */
@NullMarked
package matchc.bench.workload;

import org.jspecify.annotations.NullMarked;
