/** Rewrites of the IR that keep a function within the JVM's limits on the size of methods and on parameters. */
@NullMarked
package matchc.backend.split;

import org.jspecify.annotations.NullMarked;
