/** What each suite measures. */
@NullMarked
package matchc.bench.suite;

import org.jspecify.annotations.NullMarked;
