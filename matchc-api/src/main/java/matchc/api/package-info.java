/** The compiler as a library: sources in, classes and messages out. Start at {@link matchc.api.Matchc}. */
@NullMarked
package matchc.api;

import org.jspecify.annotations.NullMarked;
