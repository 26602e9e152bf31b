/** The match warnings: missing values, unused clauses and unused alternatives. Nothing here affects generated code. */
@NullMarked
package matchc.frontend.coverage;

import org.jspecify.annotations.NullMarked;
