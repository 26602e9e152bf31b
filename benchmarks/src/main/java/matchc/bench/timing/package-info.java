/** Times compiled programs: JVM classes with JMH, native ones as processes. */
@NullMarked
package matchc.bench.timing;

import org.jspecify.annotations.NullMarked;
