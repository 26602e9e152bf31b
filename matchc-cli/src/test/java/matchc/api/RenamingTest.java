package matchc.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Wide matches on Java's values, after tools have moved, renamed or removed the classes of a finished build. */
class RenamingTest {
    private static final int CASES = 50;

    /** More constants than one generated class lists. */
    private static final int CONSTANTS = 1000;

    /** The last two records and the last constant are left to the wildcard. */
    private static final String RULES = """
            type op = [%%java "demo.Main.Op"]
            type shape = [%%java "demo.Main.Shape"]
            type early = [%%java "demo.Main.Early"]
            let op = function %s | C950 -> 950 | _ -> -1
            let shape = function %s | _ -> -1
            let early = function %s | _ -> -1
            """.formatted(
                    each(CASES - 2, " | ", i -> "C" + i + " -> " + i),
                    each(CASES - 2, " | ", i -> "R" + i + " _ -> " + i),
                    each(CASES, " | ", i -> "E" + i + " -> " + i));

    /** Makes the value that a text names, and gives the arm that it takes. */
    private static final String MAIN = """
            package demo;
            public class Main implements java.util.function.Function<String, Long> {
                public enum Op { %s }
                public enum Early { %s; final long arm = ordinal() > 0 ? first() : 0;
                    static long first() { return Rules.early(E0); } }
                public sealed interface Shape {}
                %s
                public Long apply(String name) {
                    int number = Integer.parseInt(name.substring(1));
                    return switch (name.charAt(0)) {
                        case 'C' -> Rules.op(Op.valueOf(name));
                        case 'E' -> Rules.early(Early.values()[number]);
                        default -> Rules.shape((Shape) record(number));
                    };
                }
                private static Object record(int number) {
                    return switch (number) { %s default -> null; };
                }
            }""".formatted(
                    each(CONSTANTS, ", ", i -> "C" + i),
                    each(CASES, ", ", i -> "E" + i),
                    each(CASES, "\n", i -> "public record R" + i + "(int x) implements Shape {}"),
                    each(CASES, " ", i -> "case " + i + " -> new R" + i + "(0);"));

    private static final Map<Integer, Map<String, byte[]>> ML_CLASSES = new HashMap<>();
    private static final Map<String, byte[]> JAVA_CLASSES = new HashMap<>();

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(joining(separator));
    }

    @BeforeAll
    static void build(@TempDir Path sources, @TempDir Path ml, @TempDir Path classes) throws IOException {
        Path main = Files.createDirectory(sources.resolve("demo")).resolve("Main.java");
        Files.writeString(main, MAIN);
        for (int level = 0; level <= 2; level++) {
            Options options =
                    Options.defaults().withLevel(level).withPackage("demo").withSourcePath(List.of(sources));
            Compilation compilation = Matchc.compile(List.of(Source.of("rules.ml", RULES)), options.withVerify(true));
            assertThat(compilation.messages()).isEmpty();
            ML_CLASSES.put(level, compilation.classes());
            compilation.writeTo(ml);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = {"-proc:none", "-d", classes.toString(), "-cp", ml.toString(), main.toString()};
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
        assertThat(status).as("%s", errors).isZero();
        try (Stream<Path> files = Files.list(classes.resolve("demo"))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString().replace(".class", "");
                JAVA_CLASSES.put("demo." + name, Files.readAllBytes(file));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void everyClassAndConstantMayBeRenamed(int level) throws Exception {
        Remapper everything = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                return name.startsWith("demo/") || name.startsWith("matchc/") ? "hidden/" + name + "_" : name;
            }

            @Override
            public String mapFieldName(String owner, String name, String descriptor) {
                return owner.startsWith("demo/") ? name + "_" : name;
            }
        };
        Function<String, Long> arm =
                load("hidden.demo.Main_", remap(ML_CLASSES.get(level), everything), remap(JAVA_CLASSES, everything));
        for (int i = 0; i < CASES; i++) {
            assertThat(arm.apply("C" + i)).isEqualTo(i < CASES - 2 ? i : -1);
            assertThat(arm.apply("R" + i)).isEqualTo(i < CASES - 2 ? i : -1);
        }
        assertThat(arm.apply("C950")).isEqualTo(950);
    }

    @Test
    void aClassThatWasRenamedBehindTheMatchIsAnErrorAndNoWrongArm() throws Exception {
        Remapper oneRecord = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                return name.equals("demo/Main$R7") ? "demo/Main$Other" : name;
            }
        };
        Function<String, Long> arm = load("demo.Main", ML_CLASSES.get(2), remap(JAVA_CLASSES, oneRecord));
        assertThatThrownBy(() -> arm.apply("R7"))
                .isInstanceOf(NoClassDefFoundError.class)
                .hasMessageContaining("R7");
    }

    @Test
    void theOtherCasesOutliveOneThatIsRemoved() throws Exception {
        Map<String, byte[]> fewer = new HashMap<>(remap(JAVA_CLASSES, new Remapper(Opcodes.ASM9) {
            @Override
            public String mapFieldName(String owner, String name, String descriptor) {
                return name.equals("C3") ? "added" : name;
            }
        }));
        assertThat(fewer.remove("demo.Main$R7")).isNotNull();
        Function<String, Long> arm = load("demo.Main", ML_CLASSES.get(2), fewer);
        assertThat(Stream.of("R2", "R8", "R49", "C2", "C3", "C4").map(arm)).containsExactly(2L, 8L, -1L, 2L, -1L, 4L);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aMatchThatFirstRunsInAnEnumsConstructorIsRightAfterwards(int level) throws Exception {
        Function<String, Long> arm = load("demo.Main", ML_CLASSES.get(level), JAVA_CLASSES);
        for (int i = 0; i < CASES; i++) {
            assertThat(arm.apply("E" + i)).isEqualTo(i);
        }
    }

    /** A shading tool also rewrites each string that begins with the package that it moves. */
    @Test
    void noStringOfTheRuntimeBeginsWithItsPackage() {
        String program = "let () = print_int (Hashtbl.hash (Lazy.force (lazy (Random.int 2))))";
        Map<String, byte[]> classes = new HashMap<>(ML_CLASSES.get(2));
        classes.putAll(Matchc.compile(List.of(Source.of("m.ml", program)), Options.defaults())
                .classes());
        List<String> strings = new ArrayList<>();
        remap(classes, new Remapper(Opcodes.ASM9) {
            @Override
            public Object mapValue(Object value) {
                if (value instanceof String text) {
                    strings.add(text);
                }
                return super.mapValue(value);
            }
        });
        assertThat(strings)
                .anyMatch(text -> text.contains("matchc.stack"))
                .noneMatch(text -> text.matches("matchc[./].*"));
    }

    private static Map<String, byte[]> remap(Map<String, byte[]> classes, Remapper remapper) {
        Map<String, byte[]> remapped = new HashMap<>();
        for (byte[] file : classes.values()) {
            ClassReader reader = new ClassReader(file);
            ClassWriter writer = new ClassWriter(0);
            reader.accept(new ClassRemapper(writer, remapper), 0);
            remapped.put(remapper.map(reader.getClassName()).replace('/', '.'), writer.toByteArray());
        }
        return remapped;
    }

    @SuppressWarnings("unchecked") // See MAIN.
    private static Function<String, Long> load(String main, Map<String, byte[]> ml, Map<String, byte[]> java)
            throws ReflectiveOperationException {
        ClassLoader loader = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] file = ml.getOrDefault(name, java.get(name));
                return file == null ? super.findClass(name) : defineClass(name, file, 0, file.length);
            }
        };
        return (Function<String, Long>) loader.loadClass(main).getConstructor().newInstance();
    }
}
