package matchc.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.backend.StoredClasses;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.IRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.jacoco.core.runtime.SystemPropertiesRuntime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a real debugger and a real JaCoCo make of classes compiled at {@code -O0}. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DebuggingTest {
    private final Compilation compilation = Matchc.compile(
            List.of(Source.file(Path.of("src/test/resources/mixed/debugging/shapes.ml"))),
            Options.defaults().withLevel(0));

    @TempDir
    Path classes;

    @BeforeEach
    void write() throws Exception {
        compilation.writeTo(classes);
    }

    @Test
    void everyClassOfAModuleNamesItsSource() {
        assertThat(compilation.classes().entrySet())
                .filteredOn(file ->
                        file.getKey().startsWith("Shapes") && !file.getKey().contains("Library"))
                .map(file -> StoredClasses.sourceFile(file.getValue()))
                .containsOnly("shapes.ml");
    }

    @Test
    void aBreakpointShowsTheVariablesInScopeWithTheirValues() throws Exception {
        LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("main").setValue("Shapes");
        arguments.get("options").setValue("-cp \"" + classes + "\"");
        VirtualMachine machine = connector.launch(arguments);
        try {
            StackFrame frame = runToLine(machine, 9);
            Map<String, String> variables = new TreeMap<>();
            frame.getValues(frame.visibleVariables())
                    .forEach((variable, value) -> variables.put(variable.name(), value.toString()));
            assertThat(variables.remove("shape")).contains("Shapes$shape$Box");
            assertThat(variables).hasToString("{height_prime=4, product=12, scale=2, unused=3, width=3}");
        } finally {
            machine.process().destroy();
        }
    }

    private static StackFrame runToLine(VirtualMachine machine, int line) throws Exception {
        ClassPrepareRequest loading = machine.eventRequestManager().createClassPrepareRequest();
        loading.addClassFilter("Shapes");
        loading.enable();
        while (true) {
            EventSet events = machine.eventQueue().remove();
            for (Event event : events) {
                if (event instanceof BreakpointEvent stop) {
                    return stop.thread().frame(0);
                } else if (event instanceof ClassPrepareEvent loaded) {
                    machine.eventRequestManager()
                            .createBreakpointRequest(
                                    loaded.referenceType().locationsOfLine(line).get(0))
                            .enable();
                }
            }
            events.resume();
        }
    }

    @Test
    void coverageMarksTheClausesThatWereChosen() throws Exception {
        byte[] original = compilation.classes().get("Shapes");
        IRuntime runtime = new SystemPropertiesRuntime();
        Files.write(classes.resolve("Shapes.class"), new Instrumenter(runtime).instrument(original, "Shapes"));
        RuntimeData data = new RuntimeData();
        runtime.startup(data);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            loader.loadClass("Shapes").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            runtime.shutdown();
        }
        ExecutionDataStore executed = new ExecutionDataStore();
        data.collect(executed, new SessionInfoStore(), false);
        CoverageBuilder coverage = new CoverageBuilder();
        new Analyzer(executed, coverage).analyzeClass(original, "Shapes");
        ISourceFileCoverage source = coverage.getSourceFiles().iterator().next();

        // The status of a line is 0 without code, 1 if missed, 2 if covered and 3 if partly covered.
        assertThat(IntStream.rangeClosed(3, 16).map(line -> source.getLine(line).getStatus()))
                .containsExactly(2, 3, 1, 3, 0, 2, 2, 2, 1, 3, 2, 1, 2, 2);
    }
}
