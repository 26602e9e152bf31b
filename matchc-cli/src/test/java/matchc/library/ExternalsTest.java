package matchc.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;

/** The library names the runtime's methods in strings, which nothing else checks until a program calls them. */
class ExternalsTest {
    static final Path LIBRARY = Path.of("../matchc-frontend/src/main/resources/matchc/frontend/library");
    private static final Pattern TARGET = Pattern.compile("\"lib/(\\w+)\\.([^\"]+)\"");

    @Test
    void everyExternalNamesAPublicStaticMethod() throws IOException, ClassNotFoundException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(LIBRARY)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(file));
            }
        }
        int count = 0;
        for (Matcher target = TARGET.matcher(sources); target.find(); count++) {
            assertThat(Class.forName("matchc.runtime.lib." + target.group(1)).getMethods())
                    .filteredOn(method -> Modifier.isStatic(method.getModifiers()))
                    .extracting(method -> method.getName() + Type.getMethodDescriptor(method))
                    .contains(target.group(2));
        }
        assertThat(count).isGreaterThan(100);
    }
}
