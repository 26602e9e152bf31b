package ocse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import ocse.Interpreter.Aborted;
import ocse.Interpreter.Counts;
import ocse.Interpreter.Data;
import ocse.Interpreter.Raised;
import ocse.Interpreter.Returned;
import ocse.Interpreter.Run;
import ocse.ir.Program;
import org.junit.jupiter.api.Test;

class InterpreterTest {
    private static final Program PROGRAM = Soup.parse("""
                    soup 1
                    type box = Empty | Box(mutable value)
                    type exn open = Exit
                    primitive sub/2 -> int
                    primitive fail/1 -> any raises
                    primitive le/2 -> bool compares le
                    function down {
                      a(n): if le(n, 0) then b else c
                      b(): continue return values("done")
                      c(): continue d prim sub(n, 1)
                      d(m): continue return call down(m)
                    }
                    function minus { a(x, y): continue return prim sub(x, y) }
                    function curried { a(x, y): continue return closure minus(y) }
                    function applies {
                      a(): continue b closure curried()
                      b(f): continue c apply(f, 0)
                      c(g): continue return apply(g, 10, 3)
                    }
                    function fails { a(x): continue return prim fail(x) }
                    function catches {
                      a(x): continue return call fails(x) catch b
                      b(e): if e is Exit then c else d
                      c(): continue return values("exit")
                      d(): raise e
                    }
                    function stores {
                      a(): continue b new Box(1)
                      b(x): continue c store Box[0](x, 2)
                      c(): continue return load Box[0](x)
                    }
                    function unboxes { a(x): continue return load Box[0](x) catch b  b(e): raise e }
                    function looks { a(): if undefined is 1 then b else b  b(): raise 1 }
                    function table {
                      a(x, y): switch x [9 -> c] else b
                      b(): continue return lookup(x [1..2, 5], y [true]) [(0), (1), (2), (3), (4), (5)]
                      c(): continue c values()
                    }
                    """).orThrow();
    private static final Interpreter INTERPRETER = Interpreter.of(PROGRAM)
            .withPrimitive("sub", operands -> (Long) operands.get(0) - (Long) operands.get(1))
            .withPrimitive("fail", operands -> {
                throw new Interpreter.Raise(operands.get(0));
            });

    @Test
    void recursesDeeperThanTheHostCould() {
        assertThat(INTERPRETER.call("down", 100_000L))
                .isEqualTo(new Run(new Returned("done"), new Counts(300_002, 100_001, 0, 100_000, 100_001)));
    }

    @Test
    void appliesToTooFewAndTooManyArguments() {
        assertThat(INTERPRETER.call("applies")).isEqualTo(new Run(new Returned(7L), new Counts(5, 0, 3, 2, 2)));
    }

    @Test
    void unwindsToTheNearestHandler() {
        Data exit = new Data(PROGRAM.types().get(1).constructor("Exit"));
        assertThat(INTERPRETER.call("catches", exit).outcome()).isEqualTo(new Returned("exit"));
        assertThat(INTERPRETER.call("catches", "foreign").outcome()).isEqualTo(new Raised("foreign"));
    }

    @Test
    void loadsWhatWasStored() {
        assertThat(INTERPRETER.call("stores").outcome()).isEqualTo(new Returned(2L));
    }

    @Test
    void abortsPastAnyHandler() {
        Data empty = new Data(PROGRAM.types().get(0).constructor("Empty"));
        assertThat(INTERPRETER.call("unboxes", empty).outcome())
                .isEqualTo(new Aborted("unboxes", PROGRAM.function("unboxes").entry(), "Empty has no field of Box"));
        assertThat(INTERPRETER.call("looks").outcome()).isInstanceOf(Aborted.class);
        assertThat(INTERPRETER.call("table", 'c', true).outcome()).isInstanceOf(Aborted.class);
        assertThat(Interpreter.of(PROGRAM).call("minus", 1L, 2L).outcome()).isInstanceOf(Aborted.class);
    }

    @Test
    void indexesTablesAndCountsEachAxis() {
        assertThat(INTERPRETER.call("table", 5L, false))
                .isEqualTo(new Run(new Returned(3L), new Counts(2, 3, 0, 0, 1)));
        assertThat(INTERPRETER.call("table", 4294967297L, true).outcome()).isEqualTo(new Returned(4L));
    }

    @Test
    void showsEachContUntilTheFuelRunsOut() {
        List<String> seen = new ArrayList<>();
        Run run = INTERPRETER
                .withFuel(3)
                .withObserver((function, label) -> seen.add(function.name() + "." + label))
                .call("table", 9L, true);
        assertThat(run.outcome()).isEqualTo(new Interpreter.OutOfFuel());
        assertThat(seen).containsExactly("table.a", "table.c", "table.c");
    }
}
