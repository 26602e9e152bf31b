/**
 * CPS soup as immutable data. A {@link ocse.ir.Program} holds functions, a function maps labels to conts, and a cont
 * binds variables and runs one term. There is no nested scope: a variable may be used wherever its cont dominates.
 *
 * <p>The records that passes use as keys spell out {@code equals} and {@code hashCode}, because the generated ones are
 * linked through method handles, which a short-lived compiler process pays for at every start.
 */
@NullMarked
package ocse.ir;

import org.jspecify.annotations.NullMarked;
