package matchc.bench.timing;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times the function {@code run} of a whole program. */
@State(Scope.Thread)
public class ProgramBenchmark {
    @Param("")
    public String classPath = "";

    @Param("0")
    public long answer;

    private MethodHandle run = MethodHandles.zero(long.class);

    @Setup
    public void prepare() throws Throwable {
        run = new Compiled(classPath).method("run");
        WrongAnswer.check(answer, run());
        System.gc();
    }

    @Benchmark
    public long run() throws Throwable {
        return (long) run.invokeExact();
    }
}
