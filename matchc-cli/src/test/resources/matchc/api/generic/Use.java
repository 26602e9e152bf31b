import java.util.*;
import matchc.runtime.*;

/** Compiles without an unchecked conversion only if the signatures carry the arguments of these types. */
class Use {
    String first = Rules.names().get(0);
    long number = Rules.numbers().get(0);
    Optional<Integer> wrapped = Rules.wrap(1);
    MlList<Map.Entry<String, List<Option<Double>>>> entries = Rules.entries();
    Map<String, Other.color> table = Rules.table();
    MlList<Other.color> colors = Rules.colors();
    Thread.State state = Rules.states().get(0);
    char item = Rules.holder().items().get(0);
    String field = Rules.holder().first().get();
    long inVariant = new Rules.wrapped.Wrapped(List.of(1L)).item1().get(0);
    String inException = new Rules.Bad(List.of("x")).item1().get(0);

    void parameters(List<Long> longs, List<Integer> ints, List<String> strings, List<String[]> arrays) {
        Rules.ones(longs);
        Rules.ones(ints);
        Rules.is_empty(strings);
        Rules.deep(Optional.of(ints), MlList.copyOf(List.of(strings)), arrays);
        EnumSet<Thread.State> same = Rules.same(EnumSet.of(state));
    }
}
