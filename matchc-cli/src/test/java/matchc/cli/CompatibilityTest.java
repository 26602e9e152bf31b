package matchc.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import ocse.Passes;
import org.junit.jupiter.api.Test;

/**
 * Holds what users' scripts, Java code and stored classes depend on to the list in {@code released.txt}: options, pass
 * names, the public packages and the runtime. Each line is one thing that they may do, so a change that breaks them
 * takes a line away. To release an addition, copy {@code target/released.txt} over the list.
 */
class CompatibilityTest {
    private static final Path RELEASED = Path.of("src/test/resources/matchc/cli/released.txt");

    private static final Map<String, List<String>> PACKAGES = Map.of(
            "ocse-core", List.of("ocse", "ocse.ir"),
            "matchc-api", List.of("matchc.api"),
            "matchc-runtime", List.of("matchc.runtime", "matchc.runtime.lib"));

    /** Every class has these, whether or not it declares them. */
    private static final Set<String> OF_OBJECT = Set.of("equals(Object)", "hashCode()", "toString()");

    @Test
    void nothingThatWasReleasedIsGone() throws Exception {
        SortedSet<String> offered = new TreeSet<>();
        for (Command command : Command.values()) {
            for (Flag flag : command.flags()) {
                offered.add("option " + command.word() + " " + flag.spelling());
                offered.add("option " + command.word() + " " + flag.shortName);
            }
        }
        Passes.all().forEach(pass -> offered.add("pass " + pass.name()));
        for (String name : classNames()) {
            offered.addAll(signatures(Class.forName(name, false, getClass().getClassLoader())));
        }
        Files.writeString(Path.of("target/released.txt"), String.join("\n", offered) + "\n");

        List<String> released = Files.readAllLines(RELEASED);
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !offered.contains(line)))
                .as("released, and now gone or changed")
                .isEmpty();
    }

    /** One of each kind of member. */
    public static class Sample {
        public static int counter;
        public final String name = "";

        protected Sample(long[] values) {}

        public static void make() {}

        public List<String> open(Sample other) {
            return List.of();
        }

        public final void closed() {}

        void hidden() {}
    }

    @Test
    void aSignatureSaysAllThatLinkingDependsOn() {
        assertThat(signatures(Sample.class))
                .map(line -> line.replace(Sample.class.getName(), "S"))
                .containsExactlyInAnyOrder(
                        "S class",
                        "S extensible",
                        "S counter: static int",
                        "S counter assignable",
                        "S name: String",
                        "S new(long[]): protected",
                        "S make(): static void",
                        "S open(S): java.util.List",
                        "S open(S) overridable",
                        "S closed(): void");
    }

    private static List<String> classNames() throws IOException {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, List<String>> module : PACKAGES.entrySet()) {
            for (String name : module.getValue()) {
                Path sources = Path.of("..", module.getKey(), "src/main/java", name.replace('.', '/'));
                try (Stream<Path> files = Files.list(sources)) {
                    files.map(file -> file.getFileName().toString())
                            .filter(file -> file.matches("\\w+\\.java"))
                            .forEach(file -> names.add(name + "." + file.replace(".java", "")));
                }
            }
        }
        return names;
    }

    private static List<String> signatures(Class<?> type) {
        if (!isVisible(type.getModifiers())) {
            return List.of();
        }
        List<String> facts = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
        boolean extensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        if (extensible) {
            facts.add("extensible");
        }
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class && isVisible(parent.getModifiers()))
                .forEach(parent -> facts.add("is " + name(parent)));
        for (Field field : visible(type.getDeclaredFields())) {
            facts.add(field.getName() + ":" + modifiers(field) + " " + name(field.getType()));
            if (!Modifier.isFinal(field.getModifiers())) {
                facts.add(field.getName() + " assignable");
            }
        }
        for (Constructor<?> constructor : visible(type.getDeclaredConstructors())) {
            String modifiers = modifiers(constructor);
            facts.add("new" + parameters(constructor) + (modifiers.isEmpty() ? "" : ":" + modifiers));
        }
        for (Method method : visible(type.getDeclaredMethods())) {
            String call = method.getName() + parameters(method);
            if (!OF_OBJECT.contains(call)) {
                facts.add(call + ":" + modifiers(method) + " " + name(method.getReturnType()));
                if (extensible && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
                    facts.add(call + " overridable");
                }
            }
        }
        List<String> lines = new ArrayList<>();
        facts.forEach(fact -> lines.add(type.getName() + " " + fact));
        for (Class<?> member : type.getDeclaredClasses()) {
            lines.addAll(signatures(member));
        }
        return lines;
    }

    private static <M extends Member> List<M> visible(M[] members) {
        return Stream.of(members)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .toList();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String modifiers(Member member) {
        int modifiers = member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC);
        return modifiers == 0 ? "" : " " + Modifier.toString(modifiers);
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getParameterTypes())
                .map(CompatibilityTest::name)
                .collect(joining(", ", "(", ")"));
    }

    private static String name(Class<?> type) {
        return type.getTypeName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
    }
}
