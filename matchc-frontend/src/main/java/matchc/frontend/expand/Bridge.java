package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Boxing;
import matchc.target.Attribute;
import ocse.ir.Expr;
import ocse.ir.Header;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * The function that Java calls in place of one whose result may need other boxes, or that has one of Java's array classes in its
 * type. ML goes on calling that one, so that a recursion converts nothing.
 *
 * @param types the annotations of the parameters and then of the result, as Java sees them
 * @param boxes those that the result must be given, or none
 */
record Bridge(List<Type> types, Boxing boxes) {
    /** Null if Java can call the function as it is. */
    static @Nullable Bridge of(Context context, List<TypedExpr.Function> levels) {
        List<matchc.frontend.types.Type> written = new ArrayList<>();
        levels.forEach(level -> written.add(Body.arrow(level.type()).parameter()));
        written.add(Body.arrow(levels.get(levels.size() - 1).type()).result());
        List<Type> types =
                written.stream().map(context.types::annotationForJava).toList();
        Boxing boxes = context.boxChoices.resultConversion(levels);
        boolean alike =
                types.equals(written.stream().map(context.types::annotation).toList());
        return alike && boxes.equals(Boxing.NONE) ? null : new Bridge(types, boxes);
    }

    /** The header of the function behind a bridge, which Java does not see. */
    static Header behind(Header declared) {
        Map<String, String> attributes = new HashMap<>(declared.attributes());
        Attribute.NAME.remove(attributes);
        Attribute.GENERIC.remove(attributes);
        return new Header(
                declared.name(), declared.result(), false, declared.inlining(), declared.source(), attributes);
    }

    void add(Context context, Header declared, List<Var> parameters) {
        String target = declared.name();
        Header header = new Header(
                target + "$bridge",
                types.get(parameters.size()),
                true,
                declared.inlining(),
                declared.source(),
                declared.attributes());
        Body bridge = new Body(context, header, target);
        List<Var> own = new ArrayList<>();
        for (Var parameter : parameters) {
            own.add(bridge.code.variable(parameter.name(), types.get(own.size())));
        }
        bridge.code.enter(bridge.code.entry(), own);
        Var result = bridge.code.hold(new Expr.Call(target, List.copyOf(own)));
        bridge.code.deliver(new Converters(bridge).convert(result, boxes), bridge.code.returning());
        bridge.finish();
    }
}
