/** The driver and the matchc command. */
@NullMarked
package matchc.cli;

import org.jspecify.annotations.NullMarked;
