/** Leads back from a cont to the clause that it was written in, and makes source text fit to quote. */
@NullMarked
package matchc.explain.source;

import org.jspecify.annotations.NullMarked;
