package matchc.frontend.expand.declare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/**
 * The ways in which a program uses {@code Obj} to pass values off as those of other types, as far as they bear on how values
 * are held. A program without them keeps the usual classes, which are quicker and give the same answers.
 *
 * @param fillsArrays whether an array may hold values of another type, as after {@code Array.make n (Obj.magic 0)}. Then
 *     no code may count on the class of an array of scalars.
 * @param mixesArrays whether there is an {@code Obj.t array}, so that not even the library may choose the class of a new
 *     array by its first element
 * @param listCells the records that are taken for lists, to build one front to back. They are held as cells of a list.
 */
public record Disguises(boolean fillsArrays, boolean mixesArrays, Set<TypeDeclaration> listCells) {
    public static Disguises in(TypedProgram program) {
        if (program.modules().stream().noneMatch(Disguises::offersCasts)) {
            return new Disguises(false, false, Set.of());
        }
        boolean fills = false;
        boolean mixes = false;
        Set<TypeDeclaration> cells = new HashSet<>();
        for (TypedModule module : program.modules()) {
            boolean hasFillers = false;
            boolean hasArrays = false;
            for (Item item : module.library() ? List.<Item>of() : module.items()) {
                for (TypedExpr expression : Subexpressions.all(item.statement())) {
                    Type element = elementOf(expression.type());
                    hasArrays |= element instanceof Type.Variable;
                    mixes |= element instanceof Type.Constructed use && isUntyped(use.declaration());
                    if (isCast(expression) && expression.type().expanded() instanceof Type.Arrow cast) {
                        Type from = cast.parameter().expanded();
                        Type to = cast.result().expanded();
                        hasFillers |= !(from instanceof Type.Variable) && isOfAnyType(to);
                        noteCell(from, to, cells);
                        noteCell(to, from, cells);
                    }
                }
            }
            fills |= hasFillers && hasArrays;
        }
        return new Disguises(fills || mixes, mixes, cells);
    }

    private static boolean offersCasts(TypedModule module) {
        if (module.library()) {
            return module.name().equals("Obj");
        }
        for (Item item : module.items()) {
            if (item.statement() instanceof Statement.DeclareExternal) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCast(TypedExpr expression) {
        return expression instanceof TypedExpr.Primitive use
                && (use.external().target().equals("%magic")
                        || use.external().target().equals("%identity"));
    }

    private static boolean isOfAnyType(Type type) {
        return type instanceof Type.Variable || elementOf(type) instanceof Type.Variable;
    }

    private static boolean isUntyped(TypeDeclaration type) {
        return type.name().equals("t") && type.modulePath().equals(List.of("Obj"));
    }

    private static void noteCell(Type record, Type list, Set<TypeDeclaration> cells) {
        if (record instanceof Type.Constructed use && isListCell(use.declaration()) && list.is(Predefined.LIST)) {
            cells.add(use.declaration());
        }
    }

    /** Whether a type is a record of any value and a list. */
    private static boolean isListCell(TypeDeclaration type) {
        return type.javaClass() == null
                && type.inlinedIn() == null
                && type.fields().size() == 2
                && type.fields().get(1).type().is(Predefined.LIST);
    }

    /** The elements of an array's type; for any other type, {@code unit}. */
    private static Type elementOf(Type type) {
        return type.expanded() instanceof Type.Constructed use && use.declaration() == Predefined.ARRAY
                ? use.arguments().get(0).expanded()
                : Predefined.UNIT.of();
    }
}
