package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.typed.Binder;
import ocse.ir.Atom;
import ocse.ir.Label;
import ocse.ir.Var;

/** A cont where alternatives that bind the same variables meet. */
final class Join {
    private final Body body;
    private final List<Binder> binders;
    private final Label label;

    Join(Body body, List<Binder> binders) {
        this.body = body;
        this.binders = binders;
        this.label = body.code.label();
    }

    /** Ends an alternative, passing on what it has bound. */
    void jump() {
        List<Atom> values = new ArrayList<>();
        for (Binder binder : binders) {
            values.add(body.local(binder));
        }
        body.code.jump(label, values);
    }

    /** Goes on after the last alternative. */
    void enter() {
        List<Var> parameters = new ArrayList<>();
        for (Binder binder : binders) {
            Var parameter = body.variable(binder);
            body.bind(binder, parameter);
            parameters.add(parameter);
        }
        body.code.enter(label, parameters);
    }
}
