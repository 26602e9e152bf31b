/** Writes a workload as the same program in ML, Java and Scala. */
@NullMarked
package matchc.bench.source;

import org.jspecify.annotations.NullMarked;
