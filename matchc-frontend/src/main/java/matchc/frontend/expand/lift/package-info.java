/** Finds what each variable stands for, and lifts functions to the top level with what they capture. */
@NullMarked
package matchc.frontend.expand.lift;

import org.jspecify.annotations.NullMarked;
