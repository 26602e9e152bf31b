/** Measured figures as data, and the tables and the chart made from them. */
@NullMarked
package matchc.bench.report;

import org.jspecify.annotations.NullMarked;
