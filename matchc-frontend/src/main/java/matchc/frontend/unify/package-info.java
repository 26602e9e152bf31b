/** Unification and generalization, the limits on types, and the explanation of a mismatch. */
@NullMarked
package matchc.frontend.unify;

import org.jspecify.annotations.NullMarked;
