/** What every error and warning has in common: its form, its wording and the one renderer that lays it out. */
@NullMarked
package matchc.frontend.diagnostic;

import org.jspecify.annotations.NullMarked;
