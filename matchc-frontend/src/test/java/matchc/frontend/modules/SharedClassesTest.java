package matchc.frontend.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.expand.declare.Disguises;
import matchc.frontend.expand.declare.Modules;
import matchc.frontend.flatten.Flattener;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.parse.Parser;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Named;
import matchc.frontend.types.TypeDeclaration;
import ocse.ir.DataType;
import org.junit.jupiter.api.Test;

/**
 * Stored classes and libraries hold the classes of the standard library's types and exceptions, which go by their names. So a
 * name must be unique, and its layout must stay. To change a type, give it a new name. To release an addition, copy
 * {@code target/shared-classes.txt} over the list.
 */
class SharedClassesTest {
    private static final Path RELEASED = Path.of("src/test/resources/shared-classes.txt");

    @Test
    void eachHasANameOfItsOwnAndKeepsItsLayout() throws IOException {
        List<String> layouts = new ArrayList<>();
        for (DataType type : standardTypes()) {
            for (List<ocse.ir.Constructor> constructors : type.isOpen()
                    ? type.constructors().stream().map(List::of).toList()
                    : List.of(type.constructors())) {
                String name =
                        type.isOpen() ? constructors.get(0).name() : type.type().name();
                if (name.startsWith("Stdlib.")) {
                    layouts.add(name + " "
                            + constructors.stream()
                                    .map(SharedClassesTest::layout)
                                    .collect(Collectors.joining(" ")));
                }
            }
        }
        Files.write(
                Path.of("target/shared-classes.txt"), layouts.stream().sorted().toList());

        assertThat(layouts.stream()
                        .map(line -> line.split(" ", 2)[0].replace('.', '_').toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .noneMatch(name -> name.contains("$"));
        assertThat(layouts).containsAll(Files.readAllLines(RELEASED));
    }

    private static String layout(ocse.ir.Constructor constructor) {
        return constructor.name().substring(constructor.name().lastIndexOf('.') + 1)
                + constructor.fields().stream()
                        .map(field -> field.name() + ":" + field.type().name())
                        .collect(Collectors.joining(",", "(", ")"));
    }

    private static List<DataType> standardTypes() {
        String text = Library.modules().stream().map(name -> "open " + name).collect(Collectors.joining(" "));
        SyntaxTree tree = Parser.parse(new SourceFile("all.ml", text)).value().orElseThrow();
        TypedProgram checked =
                ProgramChecker.check(List.of(tree), JavaPaths.NONE).value().orElseThrow();
        TypedProgram program = Flattener.run(checked, true).value().orElseThrow();
        DataTypes types = new DataTypes(new Modules(program), Set.of(), Disguises.in(program));
        for (TypedModule module : program.modules()) {
            for (Item item : module.items()) {
                for (Named declared : item.statement().declared()) {
                    if (declared instanceof TypeDeclaration type) {
                        types.declare(type, false);
                    } else if (declared instanceof Constructor exception) {
                        types.noteTopLevel(exception);
                        types.declare(exception, false);
                    }
                }
            }
        }
        return types.all();
    }
}
