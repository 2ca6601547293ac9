package org.quatcompat.web.build;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.MethodHandle;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.RuntimeConstant;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** A plugin of TeaVM. Where its library or its arithmetic differs from Java's, this puts a method of {@link Replacements} in its place. */
public final class Repairs implements TeaVMPlugin, ClassHolderTransformer {
    private final Map<MethodReference, MethodReference> replacements = new HashMap<>();

    @Override
    public void install(TeaVMHost host) {
        for (Method method : Replacements.class.getMethods()) {
            Replacements.Of replaced = method.getAnnotation(Replacements.Of.class);
            if (replaced != null) {
                List<Class<?>> signature = new ArrayList<>(List.of(method.getParameterTypes()));
                signature.add(method.getReturnType());
                MethodReference own =
                        new MethodReference(Replacements.class, method.getName(), signature.toArray(Class<?>[]::new));
                // The object of an instance method is the first argument of its replacement.
                signature
                        .subList(0, signature.get(0) == replaced.value() ? 1 : 0)
                        .clear();
                replacements.put(
                        new MethodReference(replaced.value(), method.getName(), signature.toArray(Class<?>[]::new)),
                        own);
            }
        }
        host.add(this);
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        String name = type.getName();
        if (!(name.startsWith("org.quatcompat.") || name.startsWith("com.fasterxml."))
                || name.equals(Replacements.class.getName())) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            for (BasicBlock block :
                    method.hasProgram() ? method.getProgram().getBasicBlocks() : List.<BasicBlock>of()) {
                block.forEach(this::repair);
            }
        }
    }

    private void repair(Instruction instruction) {
        if (instruction instanceof InvokeInstruction call) {
            repair(call);
        } else if (instruction instanceof InvokeDynamicInstruction lambda) {
            lambda.getBootstrapArguments().replaceAll(this::repaired);
        } else if (instruction instanceof NegateInstruction negation) {
            replace(negation, "negate", negation.getOperandType(), negation.getReceiver(), negation.getOperand());
        } else if (instruction instanceof BinaryInstruction binary && binary.getOperation() == BinaryOperation.MODULO) {
            replace(
                    binary,
                    "remainder",
                    binary.getOperandType(),
                    binary.getReceiver(),
                    binary.getFirstOperand(),
                    binary.getSecondOperand());
        }
    }

    private void repair(InvokeInstruction call) {
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        MethodReference replacement = replacements.get(call.getMethod());
        if (replacement != null) {
            if (call.getInstance() != null) {
                arguments.add(0, call.getInstance());
            }
            call.setInstance(null);
            call.setType(InvocationType.SPECIAL);
            call.setMethod(replacement);
        } else if (call.getMethod()
                .equals(new MethodReference(
                        String.class, "<init>", byte[].class, int.class, int.class, int.class, void.class))) {
            // Jackson's old constructor is missing. Its second argument is the high byte, which is 0.
            arguments.remove(1);
            call.setMethod(new MethodReference(String.class, "<init>", byte[].class, int.class, int.class, void.class));
        }
        call.setArguments(arguments.toArray(Variable[]::new));
    }

    /** A method reference, such as {@code Math::round}. */
    private RuntimeConstant repaired(RuntimeConstant constant) {
        if (constant.getKind() != RuntimeConstant.METHOD_HANDLE) {
            return constant;
        }
        MethodHandle handle = constant.getMethodHandle();
        MethodReference replacement = handle.getKind().name().startsWith("INVOKE")
                ? replacements.get(new MethodReference(handle.getClassName(), handle.getName(), handle.signature()))
                : null;
        return replacement == null
                ? constant
                : new RuntimeConstant(MethodHandle.staticCaller(
                        replacement.getClassName(), replacement.getName(), replacement.getSignature()));
    }

    private static void replace(
            Instruction instruction, String name, NumericOperandType type, Variable result, Variable... operands) {
        if (type == NumericOperandType.FLOAT || type == NumericOperandType.DOUBLE) {
            Class<?>[] signature = new Class<?>[operands.length + 1];
            Arrays.fill(signature, type == NumericOperandType.FLOAT ? float.class : double.class);
            InvokeInstruction call = new InvokeInstruction();
            call.setType(InvocationType.SPECIAL);
            call.setMethod(new MethodReference(Replacements.class, name, signature));
            call.setArguments(operands);
            call.setReceiver(result);
            call.setLocation(instruction.getLocation());
            instruction.replace(call);
        }
    }
}
