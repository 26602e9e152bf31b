/** The command {@code bin/bench}. It plans a run, measures, and writes the report. */
@NullMarked
package matchc.bench;

import org.jspecify.annotations.NullMarked;
