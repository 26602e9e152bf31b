package matchc.bench.source;

import static matchc.bench.source.Text.join;
import static matchc.bench.source.Text.names;

import java.util.ArrayList;
import java.util.List;
import matchc.bench.workload.Arms;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Variant;
import matchc.bench.workload.Workload;

/** A workload in Java: its records, a class {@code Rules} that matches on them, and a class that drives it. */
public final class JavaSource {
    private JavaSource() {}

    /** The file {@code data/Model.java}: a sealed interface of records for each type. */
    public static String model(Workload workload) {
        String types = join(
                "",
                workload.types(),
                (t, type) -> "  public sealed interface " + typeName(type.name())
                        + " {}\n"
                        + join(
                                "",
                                type.constructors(),
                                (tag, c) -> "  public record " + c.name() + "(" + parameters("f", c.fields())
                                        + ") implements " + typeName(type.name()) + " {}\n"));
        return "package data;\n\npublic final class Model {\n" + types + "}\n";
    }

    /** The file {@code Rules.java}, as a Java 25 programmer writes it: one pattern switch. */
    public static String patternSwitch(Workload workload) {
        List<String> columns = workload.columns();
        return """
                import data.Model.*;

                public final class Rules {
                  record Row(%1$s) {}

                  private static long total;

                  public static long effects() { return total; }

                  public static long dispatch(%1$s) {
                    return switch (%2$s) {
                %3$s      default -> 0;
                    };
                  }
                }
                """.formatted(
                        parameters("x", columns),
                        columns.size() == 1 ? "x0" : "new Row(" + names("x", ", ", columns) + ")",
                        join("", workload.clauses(), (i, row) -> clause(row, i + 1, workload.arms())));
    }

    /** The file {@code Bench.java}, with the methods that every contender has. It calls any class {@code Rules}. */
    public static String harness(Workload workload) {
        List<String> columns = workload.columns();
        return """
                import data.Model.*;

                public final class Bench {
                  public record Inputs(%s) {}

                  private static long[] code;
                  private static int at;

                  static long read_int() { return code[at++]; }

                %s
                  public static Inputs prepare(long[] encoded) {
                    code = encoded;
                    at = 0;
                    int count = (int) read_int();
                %s    return new Inputs(%s);
                  }

                  public static long effects() { return Rules.effects(); }

                  public static long pass(Inputs inputs, long first, long count) {
                %s    long sum = 0;
                    for (int i = (int) first, end = (int) (first + count); i < end; i++) sum += Rules.dispatch(%s);
                    return sum;
                  }
                }
                """.formatted(
                        join(", ", columns, (i, type) -> typeName(type) + "[] a" + i),
                        join("", workload.types(), (i, type) -> reader(type)),
                        join(
                                "",
                                columns,
                                (i, type) -> "    var a" + i + " = new " + typeName(type) + "[count];\n"
                                        + "    for (int i = 0; i < count; i++) a" + i + "[i] = read_" + type + "();\n"),
                        names("a", ", ", columns),
                        join("", columns, (i, type) -> "    var a" + i + " = inputs.a" + i + ";\n"),
                        join(", ", columns, (i, type) -> "a" + i + "[i]"));
    }

    static String qualifiedName(Variant type) {
        return "data.Model." + typeName(type.name());
    }

    private static String typeName(String type) {
        return type.equals(Variant.INT) ? "long" : "T" + type;
    }

    private static String parameters(String prefix, List<String> types) {
        return join(", ", types, (i, type) -> typeName(type) + " " + prefix + i);
    }

    private static String clause(List<Pattern> row, int answer, Arms arms) {
        List<String> guards = new ArrayList<>();
        String label = pattern(row.size() == 1 ? row.get(0) : new Pattern.Built("Row", row), guards);
        return "      case " + label + (guards.isEmpty() ? "" : " when " + String.join(" && ", guards)) + " -> "
                + (arms == Arms.CONSTANT
                        ? answer + ";"
                        : "{ total = " + arms.expression("total", answer, operator -> operator) + "; yield " + answer
                                + "; }")
                + "\n";
    }

    /** Java has no constants inside record patterns, so each becomes a variable and a guard. */
    private static String pattern(Pattern pattern, List<String> guards) {
        if (pattern instanceof Pattern.Built built) {
            return built.constructor() + "(" + join(", ", built.fields(), (i, field) -> pattern(field, guards)) + ")";
        }
        if (pattern instanceof Pattern.Literal literal) {
            String name = "n" + guards.size();
            guards.add(name + " == " + literal.value());
            return "long " + name;
        }
        return "_";
    }

    /** A record without fields gets one instance, as a constant constructor has in the other languages. */
    private static String reader(Variant type) {
        String instances = join(
                "",
                type.constructors(),
                (tag, c) -> c.fields().isEmpty()
                        ? "  static final " + c.name() + " the" + c.name() + " = " + build(c) + ";\n"
                        : "");
        String cases = join(
                "",
                type.constructors(),
                (tag, c) ->
                        "      case " + tag + " -> " + (c.fields().isEmpty() ? "the" + c.name() : build(c)) + ";\n");
        return instances + "  static " + typeName(type.name()) + " read_" + type.name() + "() {\n"
                + "    return switch ((int) read_int()) {\n" + cases
                + "      default -> throw new IllegalArgumentException(\"input\");\n    };\n  }\n";
    }

    private static String build(Variant.Constructor constructor) {
        return "new " + constructor.name() + "("
                + join(", ", constructor.fields(), (i, field) -> "read_" + field + "()") + ")";
    }
}
