package matchc.frontend.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.infer.Checking;
import matchc.frontend.infer.TypeError;
import matchc.frontend.scope.NameError;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypePrinter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source, class files and jars must all give the same types. */
class JavaDeclarationsTest {
    private static final Map<String, String> SOURCES = Map.of(
            "demo/Expr.java", """
            package demo;
            import java.math.*;
            import other.Where.Place;
            public sealed interface Expr {
                enum Op { PLUS { }, TIMES, minus }
                record Lit(int value) implements Expr {}
                record Big(BigInteger value, Place place, long[] digits, String... names) implements Expr {}
                sealed interface Compound extends Expr permits Bin, Neg {}
                record Bin(Op op, Expr left, Expr right) implements Compound {}
                record Neg(Expr operand) implements Compound, Expr {}
                enum Constant implements Expr { PI }
                final class Hole implements Expr {}
                record Prim(byte b, Short s, float f, Double d, char c, Boolean z, String t) implements Expr {}
            }""",
            "other/Where.java", "package other; public class Where { public record Place(long line) {} }",
            "demo/Tree.java", "package demo; public sealed interface Tree<K, V> permits Leaf, Node {}",
            "demo/Leaf.java", "package demo; public record Leaf<K, V>() implements Tree<K, V> {}",
            "demo/Node.java", """
            package demo;
            public record Node<B, A extends Comparable<A>>(Tree<A, B> left, A key, java.util.List<? extends B> values)
                    implements Tree<A, B> {}""",
            "demo/Open.java", """
            package demo;
            public interface Open {
                sealed interface Loose { non-sealed interface A extends Loose {} non-sealed interface B extends Loose {} }
                sealed interface Twice {}
                interface X { record Add() implements Twice {} }
                interface Y { record Add() implements Twice {} }
            }
            sealed interface Hidden {}
            record Only(int x) implements Hidden {}""",
            "demo/Base.java", "package demo; public class Base { public static void reset() {} }",
            "demo/Main.java", """
            package demo;
            import java.util.List;
            public class Main extends Base {
                public static boolean isEven(int n) { return n % 2 == 0; }
                public static int pick(int n) { return 1; }
                public static int pick(Integer n) { return 2; }
                public static <T> T first(List<? extends T> list) { return list.get(0); }
                public static Expr.Lit zero() { return new Expr.Lit(0); }
                public static int size(Expr e) { return 1; }
                public int instance() { return 0; }
                private static int secret() { return 0; }
            }""");

    @TempDir
    static Path root;

    @BeforeAll
    static void writeAndCompile() throws IOException {
        for (Map.Entry<String, String> source : SOURCES.entrySet()) {
            write("src/" + source.getKey(), source.getValue());
        }
        JavaTree tree = new JavaTree(root);
        tree.compile("src", "classes");
        tree.jar("demo.jar", "classes", "");
    }

    private static Path write(String name, String text) throws IOException {
        return new JavaTree(root).write(name, text);
    }

    private static JavaPaths sourcePath(String directory, String outputPackage) {
        return new JavaPaths(List.of(root.resolve(directory)), List.of(), null, outputPackage);
    }

    private static JavaPaths classPath(String entry, String outputPackage) {
        return new JavaPaths(List.of(), List.of(root.resolve(entry)), null, outputPackage);
    }

    private static Outcome<TypedProgram> check(JavaPaths paths, String program) {
        return Checking.check(paths, new SourceFile("t.ml", program));
    }

    private static Stream<Outcome<TypedProgram>> everyWay(String outputPackage, String program) {
        return Stream.of(
                        sourcePath("src", outputPackage),
                        classPath("classes", outputPackage),
                        classPath("demo.jar", outputPackage))
                .map(paths -> check(paths, program));
    }

    private static void hasTypes(String program, String types) {
        assertThat(everyWay("", program).map(Checking::accepted).map(Checking::types))
                .containsExactly(types, types, types);
    }

    private static void isRefused(String program, Class<? extends Diagnostic> kind) {
        everyWay("", program).forEach(outcome -> Checking.error(outcome, kind));
    }

    private static void hasConstructors(String outputPackage, String declaration, String... constructors) {
        everyWay(outputPackage, declaration).forEach(outcome -> {
            TypeDeclaration declared = (TypeDeclaration) Checking.accepted(outcome)
                    .items()
                    .get(0)
                    .statement()
                    .declared()
                    .get(0);
            TypePrinter printer = new TypePrinter(List.of());
            Type.Constructed type = (Type.Constructed) declared.generic().expanded();
            printer.print(type.declaration().generic());
            assertThat(type.declaration().constructors())
                    .extracting(constructor -> constructor.name()
                            + constructor.arguments().stream()
                                    .map(printer::print)
                                    .toList())
                    .containsExactlyInAnyOrder(constructors);
        });
    }

    private static void binds(String external, String method) {
        everyWay("", external).forEach(outcome -> {
            List<Item> items = Checking.accepted(outcome).items();
            JavaMethod bound = ((Statement.DeclareExternal)
                            items.get(items.size() - 1).statement())
                    .external()
                    .javaMethod();
            assertThat(bound.call().method().toString()).isEqualTo(method);
        });
    }

    @Test
    void aSealedHierarchyIsFlattenedToItsLeaves() {
        hasConstructors(
                "",
                "type expr = [%java \"demo.Expr\"]",
                "Lit[int]",
                "Big[java.math.BigInteger, other.Where.Place, int array, String[]]",
                "Bin[demo.Expr.Op, demo.Expr, demo.Expr]",
                "Neg[demo.Expr]",
                "PI[]",
                "Hole[demo.Expr.Hole]",
                "Prim[int, int, float, float, char, bool, string]");
        hasConstructors("", "type op = [%java \"demo.Expr.Op\"]", "PLUS[]", "TIMES[]", "Minus[]");
        hasConstructors("", "type t = [%java \"demo.Open.Twice\"]", "X_Add[]", "Y_Add[]");
    }

    @Test
    void typeParametersFollowTheSupertype() {
        hasConstructors(
                "",
                "type ('k, 'v) tree = [%java \"demo.Tree\"]",
                "Leaf[]",
                "Node[('a, 'b) demo.Tree, 'a, 'b java.util.List]");
        isRefused("type tree = [%java \"demo.Tree\"]", TypeError.WrongArity.class);
    }

    @Test
    void typesMayBeDeclaredInAnyOrderOrNotAtAll() {
        hasTypes("""
                type expr = [%java "demo.Expr"]
                let line = function Big (_, Place n, _, _) -> n | _ -> 0
                type op = [%java "demo.Expr.Op"]
                let op : expr -> op = function Bin (op, _, _) -> op | _ -> PLUS""", "line : demo.Expr -> int; op : expr -> op");
    }

    @Test
    void packagePrivateTypesNeedThePackage() {
        String declaration = "type t = [%java \"demo.Hidden\"]";
        hasConstructors("demo", declaration, "Only[int]");
        isRefused(declaration, JavaError.Inaccessible.class);
    }

    @Test
    void whatCannotBeMatchedIsRefusedOrOpaque() {
        isRefused("type t = [%java \"demo.Nope\"]", JavaError.MissingClass.class);
        isRefused("type t = [%java \"../demo/Expr\"]", JavaError.MissingClass.class);
        isRefused("type t = [%java \"demo.Open\"]", JavaError.NotSealed.class);
        isRefused("type t = [%java \"demo.Open.Loose\"]", JavaError.Overlap.class);
        isRefused(
                "type t = [%java \"demo.Base\"] let f (x : t) = match x with Base -> 1",
                NameError.NoConstructors.class);
        hasTypes("type t = [%java \"demo.Open\"] [@@opaque] let f (x : t) = x", "f : t -> t");
    }

    @Test
    void externalsFindTheirMethods() {
        String expr = "type expr = [%java \"demo.Expr\"] type lit = [%java \"demo.Expr.Lit\"] ";
        binds("external f : int -> bool = \"demo.Main.isEven\"", "demo/Main.isEven(I)Z");
        binds("external f : unit -> unit = \"demo.Main.reset\"", "demo/Main.reset()V");
        binds("external f : int -> int = \"java.lang.Math.abs\"", "java/lang/Math.abs(J)J");
        binds("external f : float -> float = \"java.lang.Math.abs\"", "java/lang/Math.abs(D)D");
        binds(
                "external f : int -> int = \"demo.Main.pick(java.lang.Integer)\"",
                "demo/Main.pick(Ljava/lang/Integer;)I");
        binds(expr + "external f : unit -> expr = \"demo.Main.zero\"", "demo/Main.zero()Ldemo/Expr$Lit;");
        binds(expr + "external f : lit -> int = \"demo.Main.size\"", "demo/Main.size(Ldemo/Expr;)I");
        binds(
                "type 'a l = [%java \"java.util.ArrayList\"] external f : 'a l -> 'a = \"demo.Main.first\"",
                "demo/Main.first(Ljava/util/List;)Ljava/lang/Object;");
        hasTypes(expr + "external up : lit -> expr = \"%identity\" let e = up (Lit 1)", "e : expr");
    }

    @Test
    void externalsThatDoNotFitAreRefused() {
        isRefused("external f : int -> int = \"demo.Main.isEven\"", JavaError.WrongSignature.class);
        isRefused("external f : string -> bool = \"demo.Main.isEven\"", JavaError.WrongSignature.class);
        isRefused("external f : int -> int -> bool = \"demo.Main.isEven\"", JavaError.WrongSignature.class);
        isRefused(
                "type 'a l = [%java \"java.util.List\"] external f : 'a l -> 'b = \"demo.Main.first\"",
                JavaError.WrongSignature.class);
        isRefused("external f : int -> int = \"demo.Main.pick\"", JavaError.AmbiguousOverload.class);
        isRefused("external f : int -> bool = \"demo.Main.isEvn\"", JavaError.MissingMethod.class);
        isRefused("external f : unit -> int = \"demo.Main.instance\"", JavaError.NotStatic.class);
        isRefused("external f : unit -> int = \"demo.Expr.Lit.value\"", JavaError.NotStatic.class);
        isRefused("external f : unit -> int = \"demo.Main.hashCode\"", JavaError.NotStatic.class);
        isRefused("external f : unit -> int = \"demo.Main.secret\"", JavaError.Inaccessible.class);
        isRefused("external f : int -> int = \"demo/Main#succ\"", JavaError.NotAMethodName.class);
        isRefused("external f : int -> string = \"%identity\"", JavaError.NotASubtype.class);
    }

    @Test
    void mistakesInJavaAreLocatedThere() throws IOException {
        write("bad/A.java", "public record A(int x) {\n\tint y = ;\n}");
        write("bad/B.java", "public record B(\n  Missing x) {}");
        write("bad/C.java", "public record C(int x) {\n  String s = \"open;\n}");
        JavaPaths paths = sourcePath("bad", "");
        Span syntax = Checking.error(check(paths, "type t = [%java \"A\"]"), JavaError.Syntax.class)
                .span();
        assertThat(syntax.toString()).contains("A.java:2:");
        Span missing = Checking.error(check(paths, "type t = [%java \"B\"]"), JavaError.MissingClass.class)
                .span();
        assertThat(missing.toString()).endsWith("B.java:2:3");
        assertThat(missing.text()).isEqualTo("Missing");
        assertThat(Checking.error(check(paths, "type t = [%java \"C\"]"), JavaError.Syntax.class)
                        .span()
                        .line())
                .isEqualTo(2);
    }

    @Test
    void bodiesMayUseNewSyntaxAndNameWhatIsNotCompiledYet() throws IOException {
        write("new/N.java", """
                import module java.base;
                public record N(BigDecimal x) implements Unknown {
                    int f(Object o) { return switch (o) { case N(var _) when Rules.holds(this) -> 1; default -> 0; }; }
                }""");
        assertThat(Checking.types(
                        Checking.accepted(check(sourcePath("new", ""), "type t = [%java \"N\"] let f (N x) = x"))))
                .isEqualTo("f : N -> java.math.BigDecimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"enum Local { A, B }", "if (k instanceof byte b) return;", "unheard of -> { syntax }"})
    void codeThatJavaParserDoesNotKnowIsPassedOver(String statement) throws IOException {
        write("code/K.java", """
                @SuppressWarnings({"a"}) public sealed interface K {
                    Class<?>[] CLASSES = {K.class};
                    static void run(int k, Object record) { /* } */ char c = '}'; String s = "\\"}" + \"""
                        " }\"""; // }
                        %1$s
                    }
                    @SuppressWarnings({"b"}) record Pair<T>(int first, T second) implements K { public Pair { %1$s } }
                    enum Sign implements K { PLUS { void f(int k) { %1$s } }, MINUS }
                }""".formatted(statement));
        String program = "type t = [%java \"K\"] let f = function Pair (n, _) -> n | PLUS | MINUS -> 0";
        assertThat(Checking.types(Checking.accepted(check(sourcePath("code", ""), program))))
                .isEqualTo("f : K -> int");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "ISO-8859-1, false"})
    void encodingsAndLineEndsLeavePlacesRight(String encoding, boolean marked) throws IOException {
        String text =
                (marked ? "\ufeff" : "") + "// caf\u00e9\r\npublic record E(\r\n\t/* \u00e9 \\u0041 */ int x%s) {}";
        Path file = write("encoded/E.java", "");
        String program = "type t = [%java \"E\"] let f (E x) = x";
        Files.write(file, text.formatted("").getBytes(encoding));
        assertThat(Checking.types(Checking.accepted(check(sourcePath("encoded", ""), program))))
                .isEqualTo("f : E -> int");
        Files.write(file, text.formatted(" ?").getBytes(encoding));
        Span error = Checking.error(check(sourcePath("encoded", ""), program), JavaError.Syntax.class)
                .span();
        assertThat(error.toString()).endsWith("E.java:3:23");
        assertThat(error.text()).isEqualTo("?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"public record L(int caf\u00e9) {}", "public enum L { CAF\u00e9 }"})
    void aLegacyByteInANameAsksForTheEncoding(String source) throws IOException {
        Files.write(write("legacy/L.java", ""), source.getBytes(StandardCharsets.ISO_8859_1));
        String program = "type t = [%java \"L\"]";
        Outcome<TypedProgram> outcome = check(sourcePath("legacy", ""), program);
        assertThat(outcome.value()).isPresent();
        assertThat(outcome.diagnostics())
                .singleElement()
                .isInstanceOfSatisfying(
                        MisreadName.class,
                        warning -> assertThat(warning.cause().value()).isEqualTo(0xE9));
        Checking.accepted(check(
                new JavaPaths(List.of(root.resolve("legacy")), List.of(), StandardCharsets.ISO_8859_1, ""), program));
    }

    @Test
    void damagedFilesAreReported() throws IOException {
        write("damaged/A.class", "not a class file");
        write("damaged.jar", "not a jar");
        for (String entry : List.of("damaged", "damaged.jar")) {
            assertThat(Checking.error(check(classPath(entry, ""), "type t = [%java \"A\"]"), FileError.Unreadable.class)
                            .path())
                    .contains(entry);
        }
    }
}
