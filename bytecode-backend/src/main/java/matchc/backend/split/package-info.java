/** Rewrites of the IR for the JVM's sake, most of all to stay within its limits on methods and parameters. */
@NullMarked
package matchc.backend.split;

import org.jspecify.annotations.NullMarked;
