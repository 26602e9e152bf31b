package matchc.backend.emit;

import java.util.List;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Boxes;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.backend.link.Table;
import matchc.backend.link.TableAxis;
import ocse.ir.Case;
import ocse.ir.Expr;
import org.objectweb.asm.Opcodes;

/** Writes one lookup in a {@link Table}. Its code has no jump. */
final class Lookups {
    private final Operands operands;
    private final Code code;
    private final Expr.Lookup lookup;
    private final Table table;

    Lookups(Operands operands, Expr.Lookup lookup) {
        this.operands = operands;
        this.lookup = lookup;
        code = operands.code;
        table = operands.linker.tables.of(lookup);
    }

    /** Pushes the index of the cell that the subjects select. */
    void pushIndex() {
        List<Table.Dimension> dimensions = table.dimensions();
        if (dimensions.isEmpty()) {
            code.pushInt(0);
        }
        for (int index = 0; index < dimensions.size(); index++) {
            Table.Dimension dimension = dimensions.get(index);
            if (index > 0) {
                code.pushInt(dimension.rows().size());
                code.op(Opcodes.IMUL);
            }
            JvmField map = dimension.map();
            pushSlot(lookup.axes().get(index), dimension);
            if (map != null) {
                readArray(map);
            }
            if (index > 0) {
                code.op(Opcodes.IADD);
            }
        }
    }

    /** Replaces the index on the stack by one value of its cell, and gives the type of that. */
    JvmType read(int index) {
        Table.Column column = table.columns().get(index);
        JvmType element = column.array().type().element();
        readArray(column.array());
        if (column.type().slots() == 2 && element.slots() == 1) {
            code.op(Opcodes.I2L);
        }
        if (column.type().equals(JvmType.DOUBLE)) {
            code.invokeStatic(Boxes.BITS_TO_DOUBLE);
        }
        return column.type();
    }

    private void readArray(JvmField array) {
        code.getStatic(array);
        code.op(Opcodes.SWAP);
        code.op(array.type().element().opcode(Opcodes.IALOAD));
    }

    private void pushSlot(Expr.Lookup.Axis source, Table.Dimension dimension) {
        TableAxis axis = dimension.axis();
        if (axis.total() && axis.positions().size() == 1) {
            operands.push(source.subject(), JvmType.VOID);
            code.pushInt(0);
        } else if (source.cases().get(0) instanceof Case.Tag tag) {
            Shape shape = operands.linker.layouts.shapeOf(tag.constructor());
            operands.push(source.subject(), shape.base());
            code.getField(shape.tag());
        } else {
            JvmType key = Tests.typeOf(((Case.Range) source.cases().get(0)).kind());
            operands.push(source.subject(), key);
            if (axis.total()) {
                return;
            }
            operands.conversions.convert(key, JvmType.LONG);
            JvmField bounds = dimension.bounds();
            if (bounds != null) {
                code.getStatic(bounds);
                code.invokeStatic(Method.of(RuntimeTypes.TABLES, "search", JvmType.INT, JvmType.LONG, bounds.type()));
                return;
            }
            if (axis.low() != 0) {
                code.pushLong(axis.low());
                code.op(Opcodes.LSUB);
            }
            code.pushInt(axis.positions().size() - 1);
            code.invokeStatic(Method.of(RuntimeTypes.TABLES, "clamp", JvmType.INT, JvmType.LONG, JvmType.INT));
        }
    }
}
