package matchc.backend.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * A table of values in static final arrays, one for each column. Its numbers are written into
 * the class as strings, which the runtime decodes once.
 */
public final class Table {
    /** Up to this many cells, or twice the original number, an axis has a row for each slot and needs no map. */
    private static final int ROOMY_CELLS = 4096;

    /** Objects stored by one method. Each such method has a class, and so a constant pool, of its own. */
    private static final int OBJECTS_PER_METHOD = 500;

    private final Linker linker;
    private final ClassFile file;
    private final Code initializer;
    private final List<Dimension> dimensions = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private int fields;

    /**
     * One subject of the table.
     *
     * @param rows the position among the cases that each row of the arrays stands for
     * @param map gives the row of each slot, if they differ
     */
    public record Dimension(
            TableAxis axis,
            List<Long> rows,
            @Nullable JvmField bounds,
            @Nullable JvmField map) {}

    /** The array of one column, and the type of its values, which may be wider than the elements. */
    public record Column(JvmField array, JvmType type) {}

    Table(Linker linker, Expr.Lookup lookup) {
        this.linker = linker;
        file = ClassFile.synthetic(linker.homes.library().claimHelper("Table"), JvmType.OBJECT);
        initializer = Code.classInitializer(file.type());
        List<List<Constant>> cells = layOut(lookup);
        for (int column = 0; column < lookup.arity(); column++) {
            List<Constant> values = new ArrayList<>(cells.size());
            for (List<Constant> cell : cells) {
                values.add(cell.get(column));
            }
            columns.add(column(values));
        }
        initializer.returnValue();
        file.add(initializer);
        linker.write(file);
    }

    public List<Dimension> dimensions() {
        return Collections.unmodifiableList(dimensions);
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Chooses the rows of each dimension, and gives the cells in the order of the arrays. */
    private List<List<Constant>> layOut(Expr.Lookup lookup) {
        long size = lookup.cells().size();
        long room = Math.max(ROOMY_CELLS, 2 * size);
        int[] sources = {0};
        for (Expr.Lookup.Axis source : lookup.axes()) {
            TableAxis axis = TableAxis.of(source.cases());
            int positions = source.cases().size() + 1;
            List<Long> rows = axis.positions();
            JvmField map = null;
            if (size / positions * rows.size() <= room) {
                size = size / positions * rows.size();
            } else {
                map = numbers(rows, narrowest(rows));
                rows = new ArrayList<>();
                for (long position = 0; position < positions; position++) {
                    rows.add(position);
                }
            }
            JvmField bounds = axis.bounds().isEmpty() ? null : numbers(axis.bounds(), JvmType.LONG);
            dimensions.add(new Dimension(axis, rows, bounds, map));
            int[] widened = new int[sources.length * rows.size()];
            for (int cell = 0; cell < widened.length; cell++) {
                widened[cell] = sources[cell / rows.size()] * positions
                        + rows.get(cell % rows.size()).intValue();
            }
            sources = widened;
        }
        List<List<Constant>> cells = new ArrayList<>(sources.length);
        for (int source : sources) {
            cells.add(lookup.cells().get(source));
        }
        return cells;
    }

    private Column column(List<Constant> values) {
        Type joined = null;
        for (Constant value : values) {
            if (!(value instanceof Constant.Undefined)) {
                joined = joined == null ? value.type() : joined.join(value.type());
            }
        }
        JvmType type =
                linker.layouts.storedTypeOf(joined == null ? values.get(0).type() : joined);
        List<Long> numbers = new ArrayList<>(values.size());
        if (type.isPrimitive()) {
            for (Constant value : values) {
                numbers.add(bitsOf(value));
            }
            return new Column(numbers(numbers, narrowest(numbers)), type);
        }
        Map<Constant, Long> distinct = new LinkedHashMap<>();
        for (Constant value : values) {
            distinct.putIfAbsent(value, (long) distinct.size());
            numbers.add(distinct.get(value));
        }
        pushObjects(List.copyOf(distinct.keySet()), type);
        initializer.pushString(matchc.runtime.Tables.encode(numbers));
        initializer.invokeStatic(
                Method.of(RuntimeTypes.TABLES, "select", JvmType.OBJECTS, JvmType.OBJECTS, JvmType.STRING));
        initializer.cast(type.array());
        return new Column(define(type.array()), type);
    }

    private static long bitsOf(Constant value) {
        if (value instanceof Constant.Real real) {
            return Double.doubleToRawLongBits(real.value());
        }
        return value instanceof Constant.Ordinal ordinal ? ordinal.value() : 0;
    }

    private void pushObjects(List<Constant> objects, JvmType type) {
        initializer.pushInt(objects.size());
        initializer.newArray(type);
        if (objects.size() * (columns.size() + 1) <= OBJECTS_PER_METHOD / 10) {
            fill(initializer, objects, 0, type);
            return;
        }
        for (int start = 0; start < objects.size(); start += OBJECTS_PER_METHOD) {
            ClassFile part = ClassFile.synthetic(linker.homes.library().claimHelper("Cells"), JvmType.OBJECT);
            Code code = new Code(Opcodes.ACC_STATIC, Method.of(part.type(), "fill", type.array(), type.array()));
            code.load(type.array(), 0);
            fill(code, objects, start, type);
            code.returnValue();
            part.add(code);
            linker.write(part);
            initializer.invokeStatic(code.method());
        }
    }

    private void fill(Code code, List<Constant> objects, int start, JvmType type) {
        for (int index = start; index < Math.min(objects.size(), start + OBJECTS_PER_METHOD); index++) {
            code.op(Opcodes.DUP);
            code.pushInt(index);
            Constants.push(code, linker, objects.get(index), type);
            code.op(Opcodes.AASTORE);
        }
    }

    private static JvmType narrowest(List<Long> numbers) {
        long magnitudes = 0;
        for (long number : numbers) {
            magnitudes |= number < 0 ? ~number : number;
        }
        if (magnitudes <= Short.MAX_VALUE) {
            return magnitudes <= Byte.MAX_VALUE ? JvmType.BYTE : JvmType.SHORT;
        }
        return magnitudes <= Integer.MAX_VALUE ? JvmType.INT : JvmType.LONG;
    }

    private JvmField numbers(List<Long> numbers, JvmType element) {
        String decoder = List.of("bytes", "shorts", "ints", "longs").get("BSIJ".indexOf(element.descriptor()));
        initializer.pushString(matchc.runtime.Tables.encode(numbers));
        initializer.invokeStatic(Method.of(RuntimeTypes.TABLES, decoder, element.array(), JvmType.STRING));
        return define(element.array());
    }

    /** Makes a field of the array that the initializer has just pushed. */
    private JvmField define(JvmType array) {
        JvmField field = new JvmField(file.type(), "ARRAY" + fields++, array);
        file.add(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, null);
        initializer.putStatic(field);
        return field;
    }
}
