package matchc.bench.source;

import static matchc.bench.source.Text.arguments;
import static matchc.bench.source.Text.join;
import static matchc.bench.source.Text.names;

import java.util.List;
import matchc.bench.workload.Arms;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Resources;
import matchc.bench.workload.Subject;
import matchc.bench.workload.Variant;
import matchc.bench.workload.WholeProgram;
import matchc.bench.workload.Workload;

/** A workload in ML, which both matchc and ocamlopt compile. */
public final class MlSource {
    private MlSource() {}

    /** The types, and the function {@code dispatch} as one {@code match}. */
    public static String match(Workload workload) {
        return declarations(workload) + function(workload, clauses(workload));
    }

    /** The same match on the records of {@link JavaSource#model}. */
    public static String onJavaRecords(Workload workload) {
        String types = join(
                "\nand ",
                workload.types(),
                (i, type) -> type.name() + " = [%java \"" + JavaSource.qualifiedName(type) + "\"]");
        return "type " + types + "\n\n" + function(workload, clauses(workload));
    }

    /** What matchc compiles: a whole program, or a match with the functions that every contender has. */
    public static String library(Subject subject) {
        return subject instanceof WholeProgram program ? program.source() : harness((Workload) subject);
    }

    /** What ocamlopt compiles: the same, and after a match a top level that checks and times it. */
    public static String selfTiming(Subject subject) {
        return library(subject)
                + (subject instanceof Workload ? Resources.text(MlSource.class, "native_timer.ml") : "");
    }

    private static String harness(Workload workload) {
        List<String> columns = workload.columns();
        return match(workload)
                + """

                type cursor = { code : int array; mutable at : int }

                let read_int c = c.at <- c.at + 1; c.code.(c.at - 1)

                let rec %s

                type inputs = { %s }

                let prepare code =
                  let c = { code; at = 0 } in
                  let count = read_int c in
                %s  { %s }

                let pass { %s } first count =
                  let sum = ref 0 in
                  for i = first to first + count - 1 do
                    sum := !sum + dispatch %s
                  done;
                  !sum
                """.formatted(
                        join("\nand ", workload.types(), (i, type) -> reader(type)),
                        join("; ", columns, (i, type) -> "a" + i + " : " + type + " array"),
                        join(
                                "",
                                columns,
                                (i, type) -> "  let a" + i + " = Array.init count (fun _ -> read_" + type + " c) in\n"),
                        names("a", "; ", columns),
                        names("a", "; ", columns),
                        join(" ", columns, (i, type) -> "a" + i + ".(i)"));
    }

    static String declarations(Workload workload) {
        String types = join(
                "\nand ",
                workload.types(),
                (i, type) -> type.name() + " = " + join(" | ", type.constructors(), (tag, c) -> declaration(c)));
        return "type " + types + "\n\n";
    }

    private static String declaration(Variant.Constructor constructor) {
        List<String> fields = constructor.fields();
        return constructor.name() + (fields.isEmpty() ? "" : " of " + String.join(" * ", fields));
    }

    static String function(Workload workload, String body) {
        return "let total = ref 0\nlet effects () = !total\n\nlet dispatch " + names("x", " ", workload.columns())
                + " =\n" + body;
    }

    private static String clauses(Workload workload) {
        String clauses = join(
                "",
                workload.clauses(),
                (i, row) -> "  | " + join(", ", row, (column, p) -> pattern(p)) + " -> " + arm(workload, i) + "\n");
        return "  match " + names("x", ", ", workload.columns()) + " with\n" + clauses + "  | _ -> 0\n";
    }

    static String arm(Workload workload, int clause) {
        String value = workload.arms().expression("!total", clause + 1, operator -> operator.replace("^", "lxor"));
        return (workload.arms() == Arms.CONSTANT ? "" : "total := " + value + "; ") + (clause + 1);
    }

    static String pattern(Pattern pattern) {
        if (pattern instanceof Pattern.Built built) {
            return built.constructor() + arguments(built.fields(), (i, field) -> pattern(field));
        }
        return pattern instanceof Pattern.Literal literal ? Long.toString(literal.value()) : "_";
    }

    private static String reader(Variant type) {
        String cases = join(
                "",
                type.constructors(),
                (tag, c) -> "  | " + tag + " -> "
                        + join("", c.fields(), (i, field) -> "let f" + i + " = read_" + field + " c in ")
                        + c.name() + arguments(c.fields(), (i, field) -> "f" + i) + "\n");
        return "read_" + type.name() + " c =\n  match read_int c with\n" + cases + "  | _ -> failwith \"input\"";
    }
}
