package ocse.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.DataType;
import ocse.ir.Program;
import ocse.ir.Type;

/** The {@link Scale} of each kind of case in a program. Two cases are of one kind if they have the same scale. */
public final class Scales {
    private final Map<Type, DataType> types = new HashMap<>();
    private final Map<Type, Scale> tags = new HashMap<>();
    private final List<Scale> ordinals = new ArrayList<>();
    private final Scale strings = new Scale(List.of());

    public Scales(Program program) {
        for (DataType type : program.types()) {
            types.put(type.type(), type);
        }
        for (Constant.Ordinal.Kind kind : Constant.Ordinal.Kind.values()) {
            ordinals.add(new Scale(kind));
        }
    }

    public Scale of(Case which) {
        if (which instanceof Case.Range range) {
            return ordinals.get(
                    switch (range.kind()) {
                        case INT -> 0;
                        case CHAR -> 1;
                        case BOOL -> 2;
                    });
        }
        return which instanceof Case.Tag tag ? of(tag.constructor()) : strings;
    }

    private Scale of(Constructor constructor) {
        Scale scale = tags.get(constructor.type());
        if (scale == null) {
            DataType type = types.get(constructor.type());
            scale = new Scale(constructor.isOpen() || type == null ? List.of() : type.constructors());
            tags.put(constructor.type(), scale);
        }
        return scale;
    }
}
