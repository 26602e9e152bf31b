package matchc.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ocse.Pipeline;
import ocse.Soup;
import ocse.ir.Program;
import ocse.testing.RandomPrograms;

/** Writes the inputs that fuzzing starts from: {@code Seeds CHECKOUT ml|soup DIRECTORY}. */
public final class Seeds {
    private static final String VERDICTS = "matchc-frontend/src/test/resources/matchc/frontend/infer";
    private static final int RANDOM_PROGRAMS = 40;

    private Seeds() {}

    public static void main(String[] arguments) throws IOException {
        Path checkout = Path.of(arguments[0]);
        List<String> seeds = arguments[1].equals("soup") ? soup(checkout) : ml(checkout);
        Path directory = Files.createDirectories(Path.of(arguments[2]));
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(directory.resolve("seed-" + i), seeds.get(i));
        }
    }

    /** Mutations of a short text stay well typed more often, so each paragraph of a file is a seed too. */
    private static List<String> ml(Path checkout) throws IOException {
        List<String> seeds = new ArrayList<>();
        for (String text : files(checkout, ".ml", ".mli")) {
            seeds.add(text);
            seeds.addAll(List.of(text.split("\n\n+")));
        }
        for (String verdicts : files(checkout.resolve(VERDICTS), "verdicts.txt")) {
            verdicts.lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith(" "))
                    .forEach(seeds::add);
        }
        return seeds;
    }

    private static List<String> soup(Path checkout) throws IOException {
        List<String> seeds = files(checkout, ".soup");
        for (int seed = 0; seed < RANDOM_PROGRAMS; seed++) {
            Program program = RandomPrograms.generate(seed);
            seeds.add(Soup.print(Pipeline.level(seed % 3).run(program)));
        }
        return seeds;
    }

    private static List<String> files(Path checkout, String... suffixes) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(checkout)) {
            for (Path path : paths.sorted().toList()) {
                String name = checkout.relativize(path).toString();
                if (Stream.of(suffixes).anyMatch(name::endsWith) && !name.contains("target")) {
                    texts.add(Files.readString(path));
                }
            }
        }
        return texts;
    }
}
