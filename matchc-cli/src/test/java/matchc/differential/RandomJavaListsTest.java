package matchc.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random clauses must choose on a {@code List} of {@code Optional}s as they do on ML's own, and get the same warnings.
 */
class RandomJavaListsTest {
    private static final int MATCHES = 25;

    private static final String PRELUDE = """
        type 'a linked = [%java "java.util.LinkedList"]
        external linked : 'a Java.jlist -> 'a linked = "java.util.LinkedList.new"
        external copy : 'a Java.jlist -> 'a Java.jlist = "java.util.List.copyOf"
            let rec lists n = [] :: (if n = 0 then [] else
          List.concat_map (fun l -> [ None :: l; Some 0 :: l; Some 1 :: l ]) (lists (n - 1)))
        """;

    private final Random random = new Random(17);

    private String element() {
        return List.of("_", "_", "None", "Some _", "Some 0", "(None | Some 1)").get(random.nextInt(6));
    }

    /** It binds {@code r} to one of its tails if it is to. */
    private String list(int depth, boolean binds) {
        return switch (random.nextInt(depth == 0 ? 2 : 7)) {
            case 0 -> binds ? "r" : "_";
            case 1 -> binds ? "([] as r)" : "[]";
            case 2 -> "(" + list(depth - 1, binds) + " | " + list(depth - 1, binds) + ")";
            case 3 -> binds ? "(" + list(depth - 1, false) + " as r)" : "[" + element() + "]";
            default -> "(" + element() + " :: " + list(depth - 1, binds) + ")";
        };
    }

    /** Both programs have the same clauses at the same places. */
    private static Compilation compile(String clauses, boolean inJava, int level) {
        String own = inJava
                ? "type t = int Java.optional Java.jlist let length = Java.length let of_list l : t = let l = Java.of_list (List.map Java.of_option l) in let copy = copy l in (match Hashtbl.hash l mod 3 with 0 -> linked l | 1 -> copy | _ -> List.fold_right (fun x (r : t) : t -> x :: r) (Java.to_list l) [])\n"
                : "type t = int option list let length = List.length let of_list l = l\n";
        return Matchc.compile(
                List.of(Source.of("lists.ml", PRELUDE + own + clauses)),
                Options.defaults().withLevel(level).withVerify(true));
    }

    private static Run run(Compilation compilation) throws IOException {
        return Run.of("", () -> compilation.run("lists", List.of()));
    }

    private static List<String> warnings(Compilation compilation) {
        return compilation.messages().stream()
                .filter(message -> message.name().equals("non-exhaustive"))
                .map(message -> message.line() + message.text())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void agreeWithMlsOwn(int level) throws IOException {
        StringBuilder clauses = new StringBuilder();
        for (int match = 0; match < MATCHES; match++) {
            clauses.append("let rec f (sum : int) : t -> int = function\n");
            for (int clause = 1; clause <= 5; clause++) {
                String guard = List.of("", "", " when Sys.opaque_identity false", " when length r > 1")
                        .get(random.nextInt(match % 3 == 0 ? 4 : 3));
                String body = List.of(
                                " + 10 * length r",
                                " |> ignore; f (7 * sum + " + clause + ") r",
                                " + (match r with [] -> 10 | [ _ ] -> 20 | _ :: Some n :: _ -> 30 + n | _ -> 50)")
                        .get(match % 3 == 0 ? random.nextInt(3) : 1 + random.nextInt(2));
                clauses.append("| " + element() + " :: " + list(3, true) + guard + " -> (" + clause + body + ")\n");
            }
            clauses.append(
                    "| [] -> sum\nlet () = List.iter (fun l -> print_int (try f 0 (of_list l) with Match_failure _ -> -1)) (lists 4)\n");
        }
        Compilation java = compile(clauses.toString(), true, level);
        Compilation ml = compile(clauses.toString(), false, 0);
        assertThat(new String(java.classes().get("Lists"), ISO_8859_1).contains("dropUnlessIndexed"))
                .as("index-tails has found work")
                .isEqualTo(level > 0);
        assertThat(warnings(java)).isNotEmpty().isEqualTo(warnings(ml));
        assertThat(run(java))
                .isEqualTo(run(ml))
                .matches(run -> run.status() == 0 && run.output().contains("25"));
    }
}
