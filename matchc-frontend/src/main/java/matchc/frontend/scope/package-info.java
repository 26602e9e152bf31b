/** What names mean: environments, the signatures of modules, and the resolution of paths. */
@NullMarked
package matchc.frontend.scope;

import org.jspecify.annotations.NullMarked;
