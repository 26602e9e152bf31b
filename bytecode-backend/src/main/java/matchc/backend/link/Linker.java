package matchc.backend.link;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import matchc.backend.jvm.ClassFile;
import matchc.backend.layout.Homes;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Members;
import ocse.ir.Function;
import ocse.ir.Program;

/** What all the methods of a program share: its names and layouts, and the classes that their code calls for. */
public final class Linker {
    public final Program program;
    final Homes homes;
    public final Layouts layouts;
    public final Members members;
    public final Closures closures = new Closures(this);
    public final Adapters adapters = new Adapters(this);
    public final Tables tables = new Tables(this);
    public final Selectors selectors = new Selectors(this);
    public final Counts counts = new Counts(this);

    public final SharedValues sharedValues;
    public final TopLevels topLevels;
    private final Map<String, byte[]> files = new TreeMap<>();

    /** Takes last the functions that build shared values, which are not in the program. */
    public Linker(Program program, Homes homes, Layouts layouts, Members members, List<Function> groups) {
        this.program = program;
        this.homes = homes;
        this.layouts = layouts;
        this.members = members;
        sharedValues = new SharedValues(this, groups);
        topLevels = new TopLevels(this);
    }

    /** The classes written so far, by internal name. */
    public Map<String, byte[]> files() {
        return Collections.unmodifiableMap(files);
    }

    void write(ClassFile file) {
        write(file, homes.of(file.type()).source());
    }

    void write(ClassFile file, String source) {
        file.source(source);
        files.put(file.type().name(), file.bytes());
    }
}
