package matchc.frontend.expand;

import ocse.ir.Label;

/** Where the value of an expression goes. */
sealed interface Destination {
    /** To a cont with one parameter, or to the function's tail. */
    record Pass(Label next) implements Destination {}

    /** Nowhere: control goes on to a cont without parameters. */
    record Drop(Label next) implements Destination {}

    /** A truth value that picks one of two conts. */
    record Decide(Label yes, Label no) implements Destination {}
}
