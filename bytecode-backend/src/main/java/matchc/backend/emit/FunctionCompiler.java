package matchc.backend.emit;

import java.util.ArrayList;
import java.util.List;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Generics;
import matchc.backend.layout.Members;
import matchc.backend.layout.Scope;
import matchc.backend.link.Linker;
import matchc.backend.split.Outliner;
import matchc.backend.split.Sizes;
import matchc.target.Attribute;
import ocse.ir.Function;
import ocse.ir.Type;
import ocse.ir.Var;
import org.objectweb.asm.Opcodes;

/**
 * Compiles one function to one method if that is under the limit, and otherwise to several. The outliner works from
 * estimates, so the parts are measured, and one that is too large is split again with a smaller budget. Where a
 * loop spans parts, the whole function is.
 */
public final class FunctionCompiler {
    /** No estimate is this many times too high, so there is no use in trying a function whose estimate is. */
    private static final int MAX_OVERESTIMATE = 4;

    /** The share of the limit that parts aim for, in percent. The rest absorbs errors in the estimates. */
    private static final int AIM = 85;

    /** Below this, a part is mostly calls of other parts. Only a limit set for testing gets there. */
    private static final int MIN_BUDGET = 32;

    private final Linker linker;
    private final boolean debuggable;
    private final int limit;
    private final int partLimit;
    private int attempts;
    private boolean jumpsBack;

    /** Takes whether to write for a debugger, the bytes that a whole function must stay under, then those for its parts once it has to be split. */
    public FunctionCompiler(Linker linker, boolean debuggable, int limit, int partLimit) {
        this.linker = linker;
        this.debuggable = debuggable;
        this.limit = limit;
        this.partLimit = partLimit;
    }

    /** Gives the function's own method first. */
    public List<Code> compile(Function function) {
        if (Sizes.of(function) < (long) MAX_OVERESTIMATE * limit) {
            Code whole = emit(function);
            if (whole.size() < limit && ClassFile.fits(whole)) {
                return List.of(whole);
            }
        }
        return split(function, partLimit * AIM / 100);
    }

    /** Whether a loop of the compiled function spans methods, so that it uses the runtime's {@code Transfer}. */
    public boolean jumpsBack() {
        return jumpsBack;
    }

    private List<Code> split(Function function, int firstBudget) {
        for (int budget = firstBudget; ; ) {
            String prefix = function.name() + "$part" + (attempts++ == 0 ? "" : attempts + "_");
            Outliner.Parts parts =
                    Outliner.split(function, linker.program, linker.layouts, linker.members, budget, prefix);
            for (Function part : parts.functions().subList(1, parts.functions().size())) {
                linker.members.declare(part);
            }
            List<Code> methods = new ArrayList<>();
            int largest = 0;
            for (Function part : parts.functions()) {
                if (part.name().equals(prefix + Outliner.RESUMER)) {
                    methods.addAll(new FunctionCompiler(linker, debuggable, partLimit, partLimit).compile(part));
                    continue;
                }
                Code code = emit(part);
                if (code.size() >= partLimit && budget > MIN_BUDGET && !parts.jumpsBack()) {
                    methods.addAll(split(part, reduced(budget, code.size())));
                } else {
                    methods.add(code);
                    largest = Math.max(largest, code.size());
                }
            }
            if (largest < partLimit || budget <= MIN_BUDGET) {
                jumpsBack |= parts.jumpsBack();
                return methods;
            }
            budget = reduced(budget, largest);
        }
    }

    private int reduced(int budget, int measured) {
        return (int) ((long) budget * partLimit / measured * AIM / 100);
    }

    private Code emit(Function function) {
        Method method = linker.members.methodOf(function.name());
        boolean isPublic = Members.isPublic(function);
        int hidden = Attribute.SYNTHETIC.isIn(function.header().attributes()) ? Opcodes.ACC_SYNTHETIC : 0;
        hidden |= Members.isEntry(function) ? Opcodes.ACC_PUBLIC : 0;
        Code code = new Code(Opcodes.ACC_STATIC | (isPublic ? Opcodes.ACC_PUBLIC : hidden), method);
        if (isPublic) {
            Scope scope = Scope.ofMembers("");
            List<String> names = new ArrayList<>();
            for (Var parameter : function.parameters()) {
                if (!parameter.type().equals(Type.UNIT)) {
                    names.add(scope.claim(parameter.name().isEmpty() ? "argument" : parameter.name()));
                }
            }
            code.describe(
                    Generics.ofMethod(linker.layouts, method, function.header().attributes()), names);
        }
        MethodEmitter.emit(linker, function, code, debuggable);
        return code;
    }
}
