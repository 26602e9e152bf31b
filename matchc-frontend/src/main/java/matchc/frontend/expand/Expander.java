package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.expand.declare.CharArrays;
import matchc.frontend.expand.lift.Lambda;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type.Constructed;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.Attribute;
import matchc.target.Standard;
import ocse.ir.Constant;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Type;

/**
 * Expands a checked program into CPS soup, as figure 12 of the paper has it and as docs/jvm-target.md describes.
 *
 * <pre>
 * source:  match x with Box (Box 1) -> f1 () | ...
 * soup:    A1(x): if x is Box then B1 else A2       A2: if x is Box then B2 else A3
 *          B1: continue C1 (load x)                 ...
 *          C1(y1): if y1 is Box then D1 else A2
 *          D1: continue E1 (load y1)
 *          E1(z1): if z1 is 1 then F1 else A2
 * </pre>
 *
 * <p>The result is linear in the source, and operands run in the order of {@code ocamlc}. Of libraries it holds only
 * what the user's files reach. Left undone: every improvement, even turning tail calls into jumps.
 */
public final class Expander {
    /** The back end chooses among a top level's steps in one method. The last step takes all further items. */
    private static final int MAX_STEPS = 1000;

    private final TypedProgram program;
    private final Context context;
    private boolean usesJava;
    private int rank;

    private Expander(TypedProgram program, Set<String> tied) {
        this.program = program;
        this.context = new Context(program, tied);
    }

    public static Expansion run(TypedProgram program) {
        Expander expander = new Expander(program, Set.of());
        Expansion expansion = expander.expand();
        // Cyclic values need mutable fields, which shows only after their constructors have been declared and used.
        Set<String> tied = expander.context.tied;
        return tied.isEmpty() ? expansion : new Expander(program, tied).expand();
    }

    private Expansion expand() {
        for (TypedModule module : program.modules()) {
            for (Item item : module.items()) {
                declare(item, module.library());
                if (!module.library()) {
                    context.links.link(module, item);
                }
            }
        }
        for (TypedModule module : program.modules()) {
            if (program.isOwn(module)) {
                expandUserModule(module);
            }
        }
        expandLibrary();
        Program soup = Program.of(context.types.all(), context.primitives.all(), context.functions.values());
        context.links.linkRest(soup.types());
        Program linked = context.libraryCalls.finish(context.exact ? TextBoundary.run(soup) : soup);
        RestrictedJava.refuseIn(linked, program.libraries());
        return new Expansion(linked, context.matches, context.links.linkage(), context.links.exported());
    }

    private void declare(Item item, boolean library) {
        context.definitions.declare(item);
        if (item.statement() instanceof Statement.DeclareException declaration) {
            context.types.noteTopLevel(declaration.exception());
            if (!library && declaration.exception().java() == null) {
                context.types.declare(declaration.exception(), item.isShadowed(declaration.exception()));
            }
        } else if (item.statement() instanceof Statement.DeclareTypes declaration && !library) {
            for (TypeDeclaration type : declaration.types()) {
                context.types.declare(type, item.isShadowed(type));
                usesJava |= type.generic().expanded() instanceof Constructed named
                        && named.declaration().javaClass() != null;
            }
        } else if (item.statement() instanceof Statement.DeclareExternal declaration) {
            usesJava |= declaration.external().javaMethod() != null;
        }
    }

    /**
     * In a program that uses Java, each item that defines a value is a step of its own. A Java initializer that needs the
     * value can then run the top level that far.
     */
    private void expandUserModule(TypedModule module) {
        int steps = 1;
        Body body = beginStep(module, "");
        boolean defines = false;
        for (Item item : module.items()) {
            boolean next = usesJava && steps < MAX_STEPS && definesValue(item);
            if (next || defines) {
                endStep(body);
                body = beginStep(module, Integer.toString(++steps));
            }
            defines = next;
            body.code.boxes.expect(context.boxSources.reach(item.statement()));
            new Statements(body, true).expand(item.statement());
        }
        endStep(body);
        expandPending();
    }

    private boolean definesValue(Item item) {
        for (Named name : item.statement().declared()) {
            if (name instanceof Binder binder && context.definitions.global(binder) != null) {
                return true;
            }
        }
        return false;
    }

    private Body beginStep(TypedModule module, String number) {
        Map<String, String> attributes = new HashMap<>();
        Attribute.MODULE.put(attributes, module.name());
        Attribute.INIT.put(attributes, ++rank);
        if (!module.needs().isEmpty()) {
            Attribute.NEEDS.put(attributes, List.copyOf(module.needs()));
        }
        Header header =
                initHeader(module.name() + ".$init" + number, module.source().name(), attributes);
        Body body = new Body(context, header, module.name());
        body.code.enter(body.code.entry());
        return body;
    }

    private static void endStep(Body body) {
        body.code.deliver(Constant.UNIT, body.code.returning());
        body.finish();
    }

    /** Goes through the library backwards, so that all the uses of a value are known before its definition comes. */
    private void expandLibrary() {
        List<Statement> statements = new ArrayList<>();
        for (TypedModule module : program.modules()) {
            for (Item item : module.library() ? module.items() : List.<Item>of()) {
                statements.add(item.statement());
            }
        }
        Collections.reverse(statements);
        Body body = new Body(
                context,
                initHeader(Predefined.STDLIB + ".$library.$init", "", Attribute.INIT.of(0)),
                Predefined.STDLIB);
        Label rest = body.code.delivering(Constant.UNIT, body.code.returning());
        for (Statement statement : statements) {
            if (isNeeded(statement) && !context.standardState.importAll(statement)) {
                Label start = body.code.label();
                body.code.enter(start);
                new Statements(body, true).expand(statement);
                body.code.jump(rest);
                rest = start;
                expandPending();
            }
        }
        body.code.enter(body.code.entry());
        if (!program.libraries().used().isEmpty() && context.charArrays.needsMark(Standard.BYTES.annotation())) {
            body.code.hold(CharArrays.askForMarks(context.primitives));
        }
        body.code.jump(rest);
        body.finish();
    }

    private boolean isNeeded(Statement statement) {
        List<Named> declared = statement.declared();
        for (Named name : declared) {
            if (context.definitions.isRead(name)) {
                return true;
            }
        }
        return declared.isEmpty();
    }

    private static Header initHeader(String name, String source, Map<String, String> attributes) {
        return new Header(name, Type.UNIT, true, Header.Inlining.NEVER, source, attributes);
    }

    private void expandPending() {
        for (Lambda next = context.definitions.nextPending(); next != null; next = context.definitions.nextPending()) {
            if (!context.libraryCalls.addStub(next)) {
                Body.expand(context, next);
            }
        }
    }
}
