package matchc.frontend.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Renderer;
import matchc.frontend.flatten.Flattener;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.modules.ProgramChecker;
import matchc.frontend.parse.Parser;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.TypePrinter;

/** Runs the parser and the type checker for tests. */
public final class Checking {
    private Checking() {}

    public static Outcome<TypedProgram> check(JavaPaths paths, SourceFile... files) {
        List<SyntaxTree> trees = new ArrayList<>();
        for (SourceFile file : files) {
            Outcome<SyntaxTree> parsed = Parser.parse(file);
            assertThat(parsed.diagnostics()).noneMatch(Diagnostic::isError);
            trees.add(parsed.value().orElseThrow());
        }
        Outcome<TypedProgram> typed = ProgramChecker.check(trees, paths);
        Outcome<TypedProgram> flat =
                typed.value().map(program -> Flattener.run(program, true)).orElse(typed);
        return flat.value().isPresent() ? typed : flat;
    }

    public static Outcome<TypedProgram> check(String source) {
        return check(JavaPaths.NONE, new SourceFile("t.ml", source));
    }

    /** The last module of a program that must be accepted. */
    public static TypedModule accepted(Outcome<TypedProgram> outcome) {
        assertThat(outcome.diagnostics().stream().map(Renderer::render)).isEmpty();
        List<TypedModule> modules = outcome.value().orElseThrow().modules();
        return modules.get(modules.size() - 1);
    }

    /** The only error of a program. */
    public static <E extends Diagnostic> E error(Outcome<TypedProgram> outcome, Class<E> kind) {
        assertThat(outcome.value()).isEmpty();
        assertThat(outcome.diagnostics()).singleElement().isInstanceOf(kind);
        return kind.cast(outcome.diagnostics().get(0));
    }

    /** The visible variables of a module, as {@code x : int; f : 'a -> 'a}. */
    public static String types(TypedModule module) {
        StringJoiner types = new StringJoiner("; ");
        for (Component component : ((Signature) MlModule.of(module.structure()).shape()).visible()) {
            if (component.meaning() instanceof ValueEntry entry && entry.value() instanceof Binder binder) {
                types.add(binder.name() + " : " + new TypePrinter(List.of(module.name())).print(binder.type()));
            }
        }
        return types.toString();
    }
}
