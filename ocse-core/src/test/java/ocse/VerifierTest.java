package ocse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ocse.Verifier.Rule;
import ocse.ir.DataType;
import ocse.ir.Effects;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
    private static final String DECLARATIONS = """
            soup 1
            type box = Empty | Box(value)  type exn open = Exit
            primitive neg/1 -> int  primitive ask/0 -> bool raises
            function one { a(x): continue return values(x) }
            function f {
            """;
    private static final int FIRST_LINE = 6;

    /** A rule, conts with {@code ;} for line breaks, and which of them breaks it. */
    static Stream<Arguments> broken() {
        return Stream.of(
                Arguments.of(Rule.DISTINCT_LABELS, "a(x): raise x; a(): raise x", 1),
                Arguments.of(Rule.DISTINCT_VARIABLES, "a(x): continue b const 1; b(x): raise x", 1),
                Arguments.of(Rule.DEFINITIONS_DOMINATE_USES, "a(): raise x", 0),
                Arguments.of(
                        Rule.DEFINITIONS_DOMINATE_USES,
                        "a(x): if x is 1 then b else d; b(): continue c const 1; c(y): continue d values(); d(): raise y",
                        3),
                Arguments.of(Rule.ARITIES_MATCH, "a(): continue b const 1; b(): raise 1", 0),
                Arguments.of(Rule.ENTRY_AND_EXIT, "a(): raise 1; return(x): raise x", 1),
                Arguments.of(Rule.ENTRY_AND_EXIT, "", -1),
                Arguments.of(Rule.DEFINED_LABEL, "a(): continue b values()", 0),
                Arguments.of(Rule.NO_JUMP_TO_ENTRY, "a(): continue a values()", 0),
                Arguments.of(Rule.RETURN_ARITY, "a(): continue return values(1, 2)", 0),
                Arguments.of(Rule.BRANCH_TARGET, "a(x): switch x [] else b; b(y): raise y", 0),
                Arguments.of(Rule.BRANCH_TARGET, "a(x): if x is 1 then return else b; b(): raise x", 0),
                Arguments.of(Rule.HANDLER_ARITY, "a(): continue return call one(1) catch b; b(): raise 1", 0),
                Arguments.of(Rule.HANDLER_ARITY, "a(): continue return call one(1) catch return", 0),
                Arguments.of(Rule.CALL_ARITY, "a(): continue return call one()", 0),
                Arguments.of(Rule.CALL_ARITY, "a(g): continue return apply(g)", 0),
                Arguments.of(Rule.CLOSURE_ARITY, "a(): continue return closure one(1)", 0),
                Arguments.of(Rule.PRIMITIVE_ARITY, "a(): continue return prim neg()", 0),
                Arguments.of(Rule.CONSTRUCTOR_ARITY, "a(): continue return new Box()", 0),
                Arguments.of(Rule.CONSTRUCTOR_ARITY, "a(): raise #Box", 0),
                Arguments.of(Rule.FIELD_INDEX, "a(x): continue return load Box[1](x)", 0),
                Arguments.of(Rule.MUTABLE_FIELD, "a(x): continue b store Box[0](x, 1); b(): raise x", 0),
                Arguments.of(Rule.PREDICATE, "a(): if ask() then b else b; b(): raise 1", 0),
                Arguments.of(Rule.CASES_OF_ONE_KIND, "a(x): switch x [1 -> b, 'a' -> b] else b; b(): raise x", 0),
                Arguments.of(Rule.CASES_OF_ONE_KIND, "a(x): switch x [Box -> b, Exit -> b] else b; b(): raise x", 0),
                Arguments.of(Rule.DISJOINT_CASES, "a(x): switch x [4..6 -> b, 1..4 -> b] else b; b(): raise x", 0),
                Arguments.of(Rule.DISJOINT_CASES, "a(x): switch x [Box -> b, Box -> b] else b; b(): raise x", 0),
                Arguments.of(Rule.TABLE_SHAPE, "a(x): continue return lookup(x [1]) [(1)]", 0),
                Arguments.of(Rule.TABLE_SHAPE, "a(x): continue return lookup(x [1]) [(1), ()]", 0),
                Arguments.of(Rule.TABLE_SHAPE, "a(x): continue return lookup(x [Exit]) [(1), (2)]", 0),
                Arguments.of(Rule.DECLARED_NAME, "a(): continue return call two()", 0),
                Arguments.of(Rule.DECLARED_NAME, "a(): continue return prim abs(1)", 0),
                Arguments.of(Rule.DISTINCT_NAMES, "a(): raise 1 }; function one { a(): raise 1", 1),
                Arguments.of(Rule.DISTINCT_NAMES, "a(): raise 1 }; type t = Box function g { a(): raise 1", 1),
                Arguments.of(
                        Rule.PRIMITIVE_ROLE,
                        "a(): raise 1 }; primitive f/1 -> bool compares eq; function g { a(): raise 1",
                        1));
    }

    @ParameterizedTest
    @MethodSource("broken")
    void namesTheRuleAndTheLine(Rule rule, String conts, int faulty) {
        Soup.Parsed parsed = Soup.parse(DECLARATIONS + conts.replace(";", "\n") + "}");
        assertThat(((Soup.Rejected) parsed).problems()).singleElement().satisfies(problem -> {
            assertThat(problem.rule()).isEqualTo(rule.id());
            assertThat(problem.position().line()).isEqualTo(FIRST_LINE + faulty);
        });
    }

    @Test
    void messagesSpellNamesAsTheTextDoes() {
        Soup.Parsed parsed = Soup.parse(DECLARATIONS + "k7(v9): continue k4 const 1\n  k4(v9): raise v9 }");
        assertThatThrownBy(parsed::orThrow).hasMessage("7:3: error[distinct-variables]: v9 is already bound by k7");
    }

    @Test
    void allowsContsThatAreNotReached() {
        assertThat(Soup.parse(DECLARATIONS + "a(): raise 1  b(x): raise x  c(): raise x }"))
                .isInstanceOf(Soup.Accepted.class);
    }

    @Test
    void holdsCodeToTheDeclarations() {
        Program program = Soup.parse(DECLARATIONS + "a(): continue b prim neg(1)  b(x): raise #Empty }")
                .orThrow();
        DataType swapped =
                DataType.named("box").constructor("Full").constructor("Empty").closed();
        Primitive raising = Primitive.of("neg", 1, Type.INT, Effects.MAY_RAISE);
        assertThat(Verifier.check(new Program(List.of(swapped), List.of(raising), program.functions())))
                .extracting(Verifier.Violation::rule)
                .containsExactly(Rule.DECLARED_NAME, Rule.DECLARED_NAME);
    }

    @Test
    void holdsConstructorsToTheirPlaces() {
        DataType both = DataType.named("t").constructor("A").constructor("B").closed();
        DataType second = new DataType(both.type(), List.of(both.constructor("B")), Map.of());
        assertThatThrownBy(() -> Verifier.require(Program.of(List.of(second), List.of(), List.of())))
                .hasMessageContaining(Rule.CONSTRUCTOR_TAGS.id());
    }
}
