package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.expand.boxing.BoxChoices;
import matchc.frontend.expand.boxing.BoxSources;
import matchc.frontend.expand.declare.CharArrays;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.expand.declare.Disguises;
import matchc.frontend.expand.declare.Modules;
import matchc.frontend.expand.declare.Primitives;
import matchc.frontend.expand.lift.Definitions;
import matchc.frontend.expand.lift.Lambda;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.TypedProgram;
import ocse.ir.Function;

/** What all the functions of one expansion share. */
final class Context {
    /** Whether strings are bytes and an {@code int} has 63 bits. */
    final boolean exact;

    final Disguises disguises;
    final Modules modules;
    final DataTypes types;
    final Primitives primitives = new Primitives();
    final Definitions definitions;
    final CharArrays charArrays;
    final BoxSources boxSources;
    final BoxChoices boxChoices;
    final Links links;
    final LibraryCalls libraryCalls = new LibraryCalls(this);
    final StandardState standardState = new StandardState(this);

    /** The functions that have code, by name. */
    final Map<String, Function> functions = new LinkedHashMap<>();

    /** The functions that stand for externals used as values, by the external and the types it is used at. */
    final Map<List<Object>, Lambda> wrappers = new HashMap<>();

    /** The names of the constructors that a {@code let rec} fills in after it has allocated them. */
    final Set<String> tied = new HashSet<>();

    /** The ML variables that hold one of Java's boxes, which may be null. */
    final Set<Binder> boxed = new HashSet<>();

    /** The names of the functions that convert values for Java, by what they do. */
    final Map<Object, String> converters = new HashMap<>();

    final List<Expansion.MatchSite> matches = new ArrayList<>();

    Context(TypedProgram program, Set<String> knownTied) {
        exact = program.modules().get(program.modules().size() - 1).source().isExact();
        modules = new Modules(program);
        disguises = Disguises.in(program);
        types = new DataTypes(modules, knownTied, disguises);
        definitions = new Definitions(modules, types);
        charArrays = new CharArrays(program);
        boxSources = new BoxSources(program);
        boxChoices = new BoxChoices(program);
        links = new Links(this, program);
    }
}
