/** The {@code matchc} command: its options, its subcommands and what they print. It is not part of the API. */
@NullMarked
package matchc.cli;

import org.jspecify.annotations.NullMarked;
