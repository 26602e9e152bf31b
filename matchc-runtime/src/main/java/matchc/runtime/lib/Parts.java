package matchc.runtime.lib;

import java.lang.reflect.Method;
import matchc.runtime.Block;
import matchc.runtime.Data;
import matchc.runtime.MlArrays;
import matchc.runtime.MlException;
import org.jspecify.annotations.Nullable;

/** The parts of a block, an array, a forced lazy value or a Java record. */
final class Parts {
    private Parts() {}

    static int count(Object whole) {
        // A test for a class is quicker than one for an interface.
        if (whole instanceof Data data) {
            return data.mlSize();
        }
        if (MlArrays.isArray(whole)) {
            return MlArrays.length(whole);
        }
        if (whole instanceof Block block) {
            return block.mlSize();
        }
        return whole instanceof Lazy ? 1 : whole.getClass().getRecordComponents().length;
    }

    static @Nullable Object get(Object whole, int index) {
        if (whole instanceof Data data) {
            return data.mlField(index);
        }
        if (MlArrays.isArray(whole)) {
            return MlArrays.get(whole, index);
        }
        if (whole instanceof Block block) {
            return block.mlField(index);
        }
        return whole instanceof Lazy lazy ? Lazy.force(lazy) : component(whole, index);
    }

    private static @Nullable Object component(Object record, int index) {
        Method accessor = record.getClass().getRecordComponents()[index].getAccessor();
        accessor.trySetAccessible();
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException ofAccessor) {
                throw ofAccessor;
            }
            if (e.getCause() instanceof Error ofAccessor) {
                throw ofAccessor;
            }
            throw new MlException.InvalidArgument("compare: abstract value");
        }
    }
}
