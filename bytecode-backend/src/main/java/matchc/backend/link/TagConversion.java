package matchc.backend.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Boxes;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.target.Attribute;
import ocse.ir.Constructor;
import ocse.ir.DataType;
import org.objectweb.asm.Opcodes;

/**
 * Writes the method that stands for a cast to a program's variant of polymorphic tags. A tag that another program has made
 * becomes the constructor with its hash, if its argument fits that. Any other is wrapped in the last constructor.
 */
final class TagConversion {
    /** So many keep a method small enough for the JIT. The next method has the rest. */
    private static final int TAGS_PER_METHOD = 150;

    private static final JvmType TAG = RuntimeTypes.TAG;
    private static final JvmType CLASS = JvmType.ofClass("java/lang/Class");
    private static final Method ORIGINAL = Method.of(TAG, "mlOriginal", TAG);

    private final Layouts layouts;
    private final JvmType base;
    private final List<Constructor> tags;
    private final Shape wrapper;

    TagConversion(Layouts layouts, DataType type) {
        this.layouts = layouts;
        tags = type.constructors().subList(0, type.constructors().size() - 1);
        wrapper = layouts.shapeOf(type.constructors().get(tags.size()));
        base = wrapper.base();
    }

    /** The method by which the last constructor gives what it wraps. */
    Code original() {
        Code code = new Code(Opcodes.ACC_PUBLIC, ORIGINAL.in(wrapper.type()));
        code.loadThis();
        code.getField(wrapper.fields().get(0));
        code.cast(TAG);
        code.returnValue();
        return code;
    }

    void addTo(ClassFile file) {
        Code code = new Code(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, Conversions.ofTags(base));
        Target own = new Target();
        jumpIfOwn(code, own);
        code.load(JvmType.OBJECT, 0);
        code.jumpIf(Opcodes.IFNULL, own);
        code.load(JvmType.OBJECT, 0);
        code.cast(TAG);
        code.invokeVirtual(ORIGINAL);
        code.store(JvmType.OBJECT, 0);
        jumpIfOwn(code, own);
        code.load(JvmType.OBJECT, 0);
        code.invokeStatic(search(0));
        code.returnValue();
        enter(code, own, JvmType.OBJECT);
        code.load(JvmType.OBJECT, 0);
        code.cast(base);
        code.returnValue();
        file.add(code);
        for (int first = 0; first == 0 || first < tags.size(); first += TAGS_PER_METHOD) {
            file.add(searchFrom(first));
        }
    }

    private void jumpIfOwn(Code code, Target own) {
        code.load(JvmType.OBJECT, 0);
        code.instanceOf(base);
        code.jumpIf(Opcodes.IFNE, own);
    }

    private Method search(int first) {
        return Method.of(base, "mlFrom" + first, base, TAG);
    }

    private Code searchFrom(int first) {
        int end = Math.min(tags.size(), first + TAGS_PER_METHOD);
        Map<Integer, List<Shape>> byHash = new TreeMap<>();
        for (Constructor tag : tags.subList(first, end)) {
            byHash.computeIfAbsent(Attribute.HASH.in(tag.attributes(), 0), unused -> new ArrayList<>())
                    .add(layouts.shapeOf(tag));
        }
        List<Target> targets =
                byHash.keySet().stream().map(hash -> new Target()).toList();
        Target unknown = new Target();
        Code code = new Code(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, search(first));
        code.load(TAG, 0);
        code.invokeVirtual(Method.of(TAG, "mlTag", JvmType.INT));
        code.lookupSwitch(byHash.keySet().stream().mapToInt(hash -> hash).toArray(), targets, unknown);
        int index = 0;
        for (List<Shape> alike : byHash.values()) {
            Target next = targets.get(index++);
            for (int position = 0; position < alike.size(); position++) {
                enter(code, next, TAG);
                next = position + 1 < alike.size() ? new Target() : unknown;
                returnIfHeldBy(code, alike.get(position), next);
            }
        }
        enter(code, unknown, TAG);
        if (end < tags.size()) {
            code.load(TAG, 0);
            code.invokeStatic(search(end));
        } else {
            code.allocate(wrapper.type());
            code.load(TAG, 0);
            code.invokeConstructor(wrapper.type(), wrapper.constructorParameters());
        }
        code.returnValue();
        return code;
    }

    private void returnIfHeldBy(Code code, Shape shape, Target otherwise) {
        JvmType argument =
                shape.fields().isEmpty() ? null : shape.fields().get(0).type();
        code.load(TAG, 0);
        if (argument == null) {
            code.pushDefault(CLASS);
        } else {
            code.pushClass(argument.isPrimitive() ? Boxes.of(argument) : argument);
        }
        code.invokeVirtual(Method.of(TAG, "mlHolds", JvmType.BOOLEAN, CLASS));
        code.jumpIf(Opcodes.IFEQ, otherwise);
        if (shape.instance() != null) {
            code.getStatic(shape.instance());
        } else {
            code.allocate(shape.type());
            code.load(TAG, 0);
            code.pushInt(0);
            code.invokeVirtual(Method.of(TAG, "mlField", JvmType.OBJECT, JvmType.INT));
            new Conversions(code, layouts)
                    .convert(JvmType.OBJECT, shape.fields().get(0).type());
            code.invokeConstructor(shape.type(), shape.constructorParameters());
        }
        code.returnValue();
    }

    private static void enter(Code code, Target target, JvmType parameter) {
        code.mark(target);
        code.frame(new JvmType[] {parameter});
    }
}
