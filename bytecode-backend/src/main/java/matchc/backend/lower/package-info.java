/** Rewrites of the whole program for the JVM's sake, which bring in the back end's own primitives. */
@NullMarked
package matchc.backend.lower;

import org.jspecify.annotations.NullMarked;
