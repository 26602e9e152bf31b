package matchc.target;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import ocse.dispatch.CountDispatches;
import ocse.ir.Effects;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** What a primitive does. An operator makes the declaration of its primitive, and {@link #of} reads it back. */
public sealed interface Operator
        permits Intrinsic,
                Operator.GetGlobal,
                Operator.SetGlobal,
                Operator.Call,
                Operator.Accessor,
                Operator.Count,
                Operator.Other {

    <R> R accept(Visitor<R> visitor);

    /** A primitive whose attributes are not those of this contract belongs to another client. */
    static Operator of(Primitive primitive) {
        try {
            return read(primitive);
        } catch (IllegalArgumentException malformed) {
            return new Other(primitive.name());
        }
    }

    private static Operator read(Primitive primitive) {
        MethodName method = Attribute.METHOD.in(primitive.attributes());
        if (method != null) {
            String access = Attribute.ACCESS.in(primitive.attributes(), "static");
            return new Call(
                    method,
                    Attribute.INTERFACE.isIn(primitive.attributes()),
                    Access.valueOf(access.toUpperCase(Locale.ROOT)));
        }
        MethodName accessor = Attribute.VIRTUAL.in(primitive.attributes());
        if (accessor != null) {
            return new Accessor(accessor);
        }
        String name = primitive.name();
        Intrinsic intrinsic = Intrinsic.named(name);
        if (intrinsic != null) {
            return intrinsic;
        }
        int split = name.indexOf(':') + 1;
        String subject = name.substring(split);
        return switch (name.substring(0, split)) {
            case GetGlobal.PREFIX -> new GetGlobal(subject);
            case SetGlobal.PREFIX -> new SetGlobal(subject);
            case CountDispatches.CALL -> new Count(subject, false);
            case CountDispatches.DISPATCH -> new Count(subject, true);
            default -> new Other(name);
        };
    }

    /** Reads a top-level value. It is written before any read and never again, so reading it has no effect. */
    record GetGlobal(String global) implements Operator {
        private static final String PREFIX = "global.get:";

        /** Takes the global's own annotation and attributes. */
        public Primitive primitive(Type type, Map<String, String> attributes) {
            return new Primitive(PREFIX + global, 0, List.of(type), Effects.NONE, Role.PLAIN, attributes);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.getGlobal(this);
        }
    }

    /** Writes a top-level value. A program that does so also declares the {@link GetGlobal}. */
    record SetGlobal(String global) implements Operator {
        private static final String PREFIX = "global.set:";
        private static final Effects EFFECTS = Effects.writing(new Region("globals"));

        public Primitive primitive(Map<String, String> attributes) {
            return new Primitive(PREFIX + global, 1, List.of(), EFFECTS, Role.PLAIN, attributes);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.setGlobal(this);
        }
    }

    /** Uses a member of a class. Operands and the result are converted to and from its descriptor. */
    record Call(MethodName method, boolean inInterface, Access access) implements Operator {
        /** The call of a static method or of a constructor. */
        public Call(MethodName method, boolean inInterface) {
            this(method, inInterface, Access.STATIC);
        }

        /** The name only tells the primitive from others, since one method may be declared in several ways. */
        public Primitive primitive(String name, int arity, List<Type> results, Effects effects) {
            Map<String, String> attributes = new HashMap<>();
            Attribute.METHOD.put(attributes, method);
            if (access != Access.STATIC) {
                Attribute.ACCESS.put(attributes, access.name().toLowerCase(Locale.ROOT));
            }
            if (inInterface) {
                Attribute.INTERFACE.put(attributes);
            }
            return new Primitive(name, arity, results, effects, Role.PLAIN, attributes);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Call that
                    && method.equals(that.method)
                    && inInterface == that.inInterface
                    && access == that.access;
        }

        @Override
        public int hashCode() {
            return method.hashCode();
        }
    }

    /** Calls a virtual method, such as an accessor that a record of Java's writes itself, on its first operand. */
    record Accessor(MethodName method) implements Operator {
        public Primitive primitive(String name, Type result) {
            return primitive(name, 1, result, Effects.MAY_RAISE);
        }

        public Primitive primitive(String name, int arity, Type result, Effects effects) {
            return new Primitive(name, arity, List.of(result), effects, Role.PLAIN, Attribute.VIRTUAL.of(method));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.accessor(this);
        }
    }

    /** Adds one to a function's count of dispatches or of calls. {@link CountDispatches} declares these. */
    record Count(String function, boolean isDispatch) implements Operator {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.count(this);
        }
    }

    /** A primitive that the front end never makes: one of the back end's own, or one of another client of the IR. */
    record Other(String name) implements Operator {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.other(this);
        }
    }

    /** Code that handles every operator. */
    interface Visitor<R> {
        R builtin(Builtin builtin);

        R comparison(Comparison comparison);

        R arrayOf(Intrinsic.ArrayOf array);

        R getGlobal(GetGlobal get);

        R setGlobal(SetGlobal set);

        R call(Call call);

        R accessor(Accessor accessor);

        R count(Count count);

        R other(Other other);
    }
}
