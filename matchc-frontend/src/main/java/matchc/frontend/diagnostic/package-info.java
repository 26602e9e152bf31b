/** What every error and warning has in common, and the one renderer that lays them out. */
@NullMarked
package matchc.frontend.diagnostic;

import org.jspecify.annotations.NullMarked;
