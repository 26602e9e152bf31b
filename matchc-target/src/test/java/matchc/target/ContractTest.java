package matchc.target;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import ocse.Soup;
import ocse.ir.Effects;
import ocse.ir.Program;
import ocse.ir.Role;
import ocse.ir.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What one end writes, the other reads, and stored text keeps its meaning. */
class ContractTest {
    @ParameterizedTest
    @EnumSource
    void aBuiltinIsReadBack(Builtin builtin) {
        assertThat(Operator.of(builtin.primitive())).isEqualTo(builtin);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IDENTITY")
    void aComparisonIsReadBack(Comparison.Domain domain) {
        for (Role.Comparison relation : Role.Comparison.values()) {
            Comparison comparison = new Comparison(domain, relation);
            assertThat(Operator.of(comparison.primitive())).isEqualTo(comparison);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStandardRepresentationIsReadBack(Standard standard) {
        assertThat(Representation.of(standard.annotation())).isEqualTo(standard);
    }

    @Test
    void aCallIsReadBackWhateverItsName() {
        Operator.Call call = new Operator.Call(MethodName.constructor("demo/Expr$Lit", "I"), false);
        assertThat(Operator.of(call.primitive("int.add", 1, List.of(Type.ANY), Effects.UNKNOWN)))
                .isEqualTo(call);
    }

    @Test
    void thePrimitivesOfVersion1() {
        Program program = Soup.parse("""
                        soup 1
                        primitive int.div.nonzero/2 -> int
                        primitive le/2 -> bool
                        primitive poly.ne/2 -> bool
                        primitive same/2 -> bool
                        primitive array.of.12/12 -> any
                        primitive `global.get:M.( := )`/0 -> any
                        primitive `global.set:M.x`/1 -> any
                        primitive `count.dispatch:M.f`/0 -> any
                        primitive List.of/0 -> any [interface="", method="java/util/List.of()Ljava/util/List;"]
                        primitive array.of.many/0 -> any
                        """).orThrow();
        assertThat(program.primitives().stream().map(Operator::of))
                .containsExactly(
                        Builtin.INT_DIV_NONZERO,
                        new Comparison(Comparison.Domain.ORDINAL, Role.Comparison.LE),
                        new Comparison(Comparison.Domain.STRUCTURE, Role.Comparison.NE),
                        Comparison.SAME,
                        new Intrinsic.ArrayOf(12),
                        new Operator.GetGlobal("M.( := )"),
                        new Operator.SetGlobal("M.x"),
                        new Operator.Count("M.f", true),
                        new Operator.Call(new MethodName("java/util/List", "of", "()Ljava/util/List;"), true),
                        new Operator.Other("array.of.many"));
    }

    @Test
    void theAnnotationsOfVersion1() {
        assertThat(List.of("object[]", "tuple12", "java:[I", "tuples").stream()
                        .map(name -> Representation.of(new Type(name))))
                .containsExactly(
                        Standard.OBJECT_ARRAY,
                        new Representation.Tuple(12),
                        new Representation.JavaClass("[I"),
                        new Representation.Declared(new Type("tuples")));
    }

    @Test
    void anArrayFollowsItsElements() {
        assertThat(Standard.arrayOf(Type.CHAR)).isEqualTo(Standard.CHAR_ARRAY);
        assertThat(Standard.arrayOf(Type.UNIT)).isEqualTo(Standard.OBJECT_ARRAY);
        assertThat(Standard.arrayOf(Type.ANY)).isEqualTo(Standard.ANY);
        assertThat(Standard.elementOf(new Type("char[]"))).isEqualTo(Standard.CHAR);
        assertThat(Standard.elementOf(new Type("object[]"))).isEqualTo(Standard.ANY);
    }

    @Test
    void theGenericTypesOfVersion1() {
        GenericType a = new GenericType.Variable("a");
        GenericType pair = applied("tuple2", applied("M.t'"), a);
        List<GenericType> types = List.of(applied("list", pair), a);
        Map<String, String> stored = Map.of("generic", "list<tuple2<M.t','a>> 'a");
        assertThat(Attribute.GENERIC.in(stored)).isEqualTo(types);
        assertThat(Attribute.GENERIC.of(types)).isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "list<", "list<int", "list<>", "int>", "int,int", "'"})
    void aMalformedGenericTypeIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Attribute.GENERIC.in(Map.of("generic", text)));
    }

    private static GenericType applied(String annotation, GenericType... arguments) {
        return new GenericType.Applied(new Type(annotation), List.of(arguments));
    }
}
