/**
 * Common subexpression elimination, classic and online, after "Optimizing Decision Trees with Online Common
 * Subexpression Elimination". Internal: it may change in any release.
 */
@NullMarked
package ocse.cse;

import org.jspecify.annotations.NullMarked;
