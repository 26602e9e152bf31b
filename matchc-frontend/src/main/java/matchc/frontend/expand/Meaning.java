package matchc.frontend.expand;

import java.util.Map;
import matchc.frontend.typed.External;
import ocse.ir.Constant;
import ocse.ir.Type;

/** What is known at compile time about a variable. One without a meaning is a variable of the IR. */
sealed interface Meaning permits Lambda, Meaning.Fixed, Meaning.Global, Meaning.Foreign {
    /** A literal. */
    record Fixed(Constant value) implements Meaning {}

    /** A top-level value that is computed when its module starts. */
    record Global(String name, Type type, Map<String, String> attributes) implements Meaning {}

    /** Another name for an {@code external}. */
    record Foreign(External external) implements Meaning {}
}
