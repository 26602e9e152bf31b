package matchc.frontend.infer;

import static org.assertj.core.api.Assertions.assertThat;

import matchc.frontend.flatten.Flattener;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.Format;
import matchc.frontend.typed.Hints;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import org.junit.jupiter.api.Test;

class TypedTreeTest {
    private static TypedModule module(String source) {
        return Checking.accepted(Checking.check(source));
    }

    private static TypedExpr value(String source) {
        return module("let v = " + source)
                .items()
                .get(0)
                .statement()
                .expressions()
                .get(0);
    }

    @Test
    void modulesAreFlattenedAndHiddenDefinitionsAreMarked() {
        TypedModule module =
                Checking.accepted(Flattener.run(Checking.check("""
                let x = 1
                module M = struct let y = x let y = y end
                open struct let z = 2 end
                include struct let w = 3 end
                let x = 4""").value().orElseThrow(), true));
        assertThat(module.items())
                .extracting(item -> String.join(".", item.modulePath()) + "."
                        + item.statement().declared().get(0).name()
                        + (item.shadowed().isEmpty() ? "" : " hidden"))
                .containsExactly("T.x hidden", "T.M.y hidden", "T.M.y", "T.z hidden", "T.w", "T.x");
    }

    @Test
    void alternativesBindTheSameVariable() {
        TypedExpr.Function function = (TypedExpr.Function) value("function (x, 0) | (0, x) -> x | _ -> 1");
        Case clause = function.cases().get(0);
        Binder used = ((TypedExpr.Variable) clause.body()).binder();
        assertThat(clause.pattern().parts()).hasSize(2).allSatisfy(alternative -> assertThat(alternative.binders())
                .containsExactly(used));
    }

    @Test
    void aPipelineIsAnApplication() {
        TypedExpr.Apply apply = (TypedExpr.Apply) value("[1] |> List.map succ");
        assertThat(apply.function().span().text()).isEqualTo("List.map");
        assertThat(apply.arguments()).extracting(each -> each.span().text()).containsExactly("succ", "[1]");
    }

    @Test
    void aFormatIsParsed() {
        Format.Size absent = new Format.Absent();
        assertThat(((TypedExpr.FormatString) value("(\"100%% %-8.*f%!\" : _ format)"))
                        .format()
                        .pieces())
                .containsExactly(
                        new Format.Text("100% "),
                        new Format.Conversion("-", new Format.Fixed(8), new Format.Star(), 'f', Literal.Width.INT),
                        new Format.Flush());
        assertThat(((TypedExpr.FormatString) value("(\"%.3s\" : _ format)"))
                        .format()
                        .pieces())
                .containsExactly(new Format.Conversion("", new Format.Fixed(3), absent, 's', Literal.Width.INT));
    }

    @Test
    void inliningHintsAreKept() {
        Statement.Let let = (Statement.Let)
                module("let[@inline never] f x = x").items().get(0).statement();
        assertThat(let.bindings().get(0).hints().inline()).isEqualTo(Hints.Inline.NEVER);
    }
}
