package matchc.bench.source;

import static matchc.bench.source.Text.arguments;
import static matchc.bench.source.Text.join;
import static matchc.bench.source.Text.names;

import java.util.List;
import matchc.bench.workload.Arms;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Variant;
import matchc.bench.workload.Workload;

/** A workload in Scala 3, over sealed classes. */
public final class ScalaSource {
    private ScalaSource() {}

    /** The match, with the methods that every contender has. */
    public static String harness(Workload workload) {
        List<String> columns = workload.columns();
        return """
                %s
                final class Inputs(%s)

                object Bench {
                  private var total = 0L
                  private var code = Array.empty[Long]
                  private var at = 0

                  def effects(): Long = total

                  def dispatch(%s): Long = ((%s): @unchecked) match {
                %s    case _ => 0
                  }

                  def read_int(): Long = { at += 1; code(at - 1) }
                %s
                  def prepare(encoded: Array[Long]): Inputs = {
                    code = encoded
                    at = 0
                    val count = read_int().toInt
                    new Inputs(%s)
                  }

                  def pass(inputs: Inputs, first: Long, count: Long): Long = {
                %s    var sum = 0L
                    var i = first.toInt
                    val end = (first + count).toInt
                    while (i < end) { sum += dispatch(%s); i += 1 }
                    sum
                  }
                }
                """.formatted(
                        join("", workload.types(), (i, type) -> declaration(type)),
                        join(", ", columns, (i, type) -> "val a" + i + ": Array[" + typeName(type) + "]"),
                        join(", ", columns, (i, type) -> "x" + i + ": " + typeName(type)),
                        names("x", ", ", columns),
                        join("", workload.clauses(), (i, row) -> clause(row, i + 1, workload.arms())),
                        join("", workload.types(), (i, type) -> reader(type)),
                        join(", ", columns, (i, type) -> "Array.fill(count)(read_" + type + "())"),
                        join("", columns, (i, type) -> "    val a" + i + " = inputs.a" + i + "\n"),
                        join(", ", columns, (i, type) -> "a" + i + "(i)"));
    }

    private static String typeName(String type) {
        return type.equals(Variant.INT) ? "Long" : "T" + type;
    }

    private static String declaration(Variant type) {
        String name = typeName(type.name());
        return "sealed abstract class " + name + "\n"
                + join(
                        "",
                        type.constructors(),
                        (tag, c) -> (c.fields().isEmpty() ? "case object " : "final case class ")
                                + c.name() + arguments(c.fields(), (i, field) -> "f" + i + ": " + typeName(field))
                                + " extends " + name + "\n");
    }

    private static String clause(List<Pattern> row, int answer, Arms arms) {
        return "    case " + arguments(row, (i, pattern) -> pattern(pattern)) + " => "
                + (arms == Arms.CONSTANT
                        ? ""
                        : "total = " + arms.expression("total", answer, operator -> operator) + "; ")
                + answer + "\n";
    }

    private static String pattern(Pattern pattern) {
        if (pattern instanceof Pattern.Built built) {
            return built.constructor() + arguments(built.fields(), (i, field) -> pattern(field));
        }
        return pattern instanceof Pattern.Literal literal ? literal.value() + "L" : "_";
    }

    private static String reader(Variant type) {
        String cases = join(
                "",
                type.constructors(),
                (tag, c) -> "    case " + tag + " => " + c.name() + arguments(c.fields(), (i, f) -> "read_" + f + "()")
                        + "\n");
        return "  def read_" + type.name() + "(): " + typeName(type.name()) + " = read_int().toInt match {\n" + cases
                + "  }\n";
    }
}
