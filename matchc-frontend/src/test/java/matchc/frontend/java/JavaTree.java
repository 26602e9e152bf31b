package matchc.frontend.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A directory in which a test writes Java sources, compiles them and packs the classes. */
record JavaTree(Path root) {
    Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Writes several files, each of which starts with a line such as {@code --- demo/A.java}. */
    Path writeAll(String directory, String files) throws IOException {
        for (String file : files.split("(?m)^--- ", -1)) {
            if (!file.isEmpty()) {
                String[] parts = file.split("\n", 2);
                write(directory + "/" + parts[0], parts[1]);
            }
        }
        return root.resolve(directory);
    }

    /** Compiles every source under one directory into another. */
    Path compile(String sources, String classes) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none", "-Xlint:-module", "-d", root.resolve(classes).toString()));
        try (Stream<Path> files = Files.walk(root.resolve(sources))) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
        return root.resolve(classes);
    }

    /** Packs a directory, with more lines for the manifest. */
    Path jar(String name, String classes, String manifest) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.createDirectories(root.resolve(classes));
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(root.resolve(name)));
                Stream<Path> files = Files.walk(root.resolve(classes))) {
            jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            jar.write(("Manifest-Version: 1.0\n" + manifest + "\n").getBytes(StandardCharsets.UTF_8));
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                jar.putNextEntry(new ZipEntry(
                        root.resolve(classes).relativize(file).toString().replace('\\', '/')));
                jar.write(Files.readAllBytes(file));
            }
        }
        return root.resolve(name);
    }
}
