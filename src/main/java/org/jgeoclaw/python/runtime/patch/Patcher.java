package org.jgeoclaw.python.runtime.patch;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.python.core.PyDictionary;
import org.python.core.PyStringMap;
import org.python.core.PySystemState;
import org.python.core.exceptions;
import org.python.objectweb.asm.ClassReader;
import org.python.objectweb.asm.ClassVisitor;
import org.python.objectweb.asm.ClassWriter;
import org.python.objectweb.asm.Label;
import org.python.objectweb.asm.MethodVisitor;
import org.python.objectweb.asm.Opcodes;
import org.python.objectweb.asm.Type;

/**
 * Makes, at build time, the few classes of Jython's that differ from the released ones. Some behaviour of Python 2
 * cannot be removed by translating the script, since it occurs inside library code too. Any code that prints a float
 * cuts it to 12 digits, and any code that makes a dict loses its order.
 */
public final class Patcher {
    private static final List<Class<?>> PATCHES = List.of(
            NumberPatches.class,
            ReprPatches.class,
            ObjectPatches.class,
            SequencePatches.class,
            ByteOrderPatches.class,
            TimePatches.class,
            StartPatches.class);
    private static final List<Class<?>> DICTIONARIES = List.of(PyDictionary.class, PyStringMap.class);
    private static final String ORDERED_MAP = Type.getInternalName(OrderedMap.class);
    private static final String HASH_MAP = "java/util/concurrent/ConcurrentHashMap";

    private static final int MAJOR_VERSION_OFFSET = 6;

    private Patcher() {}

    /** Returns the patched class files by path. It fails if Jython lacks a method that is to be patched. */
    public static Map<String, byte[]> classes() throws IOException {
        Map<String, List<Method>> patches = new TreeMap<>();
        DICTIONARIES.forEach(type -> patches.put(type.getName(), new ArrayList<>()));
        patches.put(exceptions.class.getName(), new ArrayList<>());
        patches.put(PySystemState.class.getName(), new ArrayList<>());
        for (Class<?> holder : PATCHES) {
            for (Method patch : holder.getDeclaredMethods()) {
                Before before = patch.getAnnotation(Before.class);
                if (before != null) {
                    String target =
                            before.implementation().isEmpty() ? before.type().getName() : before.implementation();
                    patches.computeIfAbsent(target, name -> new ArrayList<>()).add(patch);
                }
            }
        }
        Map<String, byte[]> classes = new TreeMap<>();
        for (Map.Entry<String, List<Method>> entry : patches.entrySet()) {
            ClassReader original = new ClassReader(entry.getKey());
            ClassWriter patched = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            original.accept(new PatchedClass(patched, original.getClassName(), entry.getValue()), 0);
            if (!entry.getValue().isEmpty()) {
                throw new IllegalStateException("Jython has no method for " + entry.getValue());
            }
            classes.put(original.getClassName() + ".class", patched.toByteArray());
        }
        return classes;
    }

    /** The same class in a format that a class archive accepts, or null if it already has one. */
    public static byte @Nullable [] modernised(byte[] original) {
        ClassReader reader = new ClassReader(original);
        if (reader.readShort(MAJOR_VERSION_OFFSET) >= Opcodes.V1_6) {
            return null;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        ClassVisitor upgrade = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public void visit(int version, int access, String name, String signature, String parent, String[] faces) {
                super.visit(Opcodes.V1_8, access, name, signature, parent, faces);
            }
        };
        reader.accept(upgrade, 0);
        return writer.toByteArray();
    }

    private static final class PatchedClass extends ClassVisitor {
        private final String owner;
        private final List<Method> pending;

        PatchedClass(ClassVisitor writer, String owner, List<Method> pending) {
            super(Opcodes.ASM9, writer);
            this.owner = owner;
            this.pending = pending;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
            MethodVisitor code = super.visitMethod(access, name, descriptor, signature, thrown);
            if (name.equals("<init>")
                    && DICTIONARIES.stream().map(Type::getInternalName).anyMatch(owner::equals)) {
                return new OrderedConstructor(code);
            }
            if (owner.equals(Type.getInternalName(exceptions.class))) {
                return new WithoutLocales(code);
            }
            if (owner.equals(Type.getInternalName(PySystemState.class)) && name.equals("<clinit>")) {
                return new LittleEndian(code);
            }
            for (Method patch : pending) {
                Before before = patch.getAnnotation(Before.class);
                String receiver = (access & Opcodes.ACC_STATIC) == 0 ? Type.getDescriptor(before.type()) : "";
                String parameters = "(" + receiver + descriptor.substring(1, descriptor.indexOf(')') + 1);
                if (before.method().equals(name)
                        && Type.getMethodDescriptor(patch).startsWith(parameters)) {
                    pending.remove(patch);
                    return new PatchedMethod(code, patch, Type.getReturnType(descriptor));
                }
            }
            return code;
        }
    }

    private static final class PatchedMethod extends MethodVisitor {
        private final Method patch;
        private final Type result;

        PatchedMethod(MethodVisitor code, Method patch, Type result) {
            super(Opcodes.ASM9, code);
            this.result = result;
            this.patch = patch;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            int slot = 0;
            for (Type parameter : Type.getArgumentTypes(patch)) {
                visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
                slot += parameter.getSize();
            }
            String holder = Type.getInternalName(patch.getDeclaringClass());
            visitMethodInsn(Opcodes.INVOKESTATIC, holder, patch.getName(), Type.getMethodDescriptor(patch), false);
            Label original = new Label();
            if (patch.getAnnotation(Before.class).replacesLastArgument()) {
                visitVarInsn(Opcodes.ASTORE, slot - 1);
            } else if (patch.getReturnType().isPrimitive()) {
                if (result.getSort() == Type.VOID) {
                    visitJumpInsn(Opcodes.IFEQ, original);
                }
                visitInsn(result.getOpcode(Opcodes.IRETURN));
                visitLabel(original);
                visitFrame(Opcodes.F_SAME, 0, null, 0, null);
                visitInsn(Opcodes.NOP);
            } else {
                visitInsn(Opcodes.DUP);
                visitJumpInsn(Opcodes.IFNULL, original);
                visitInsn(Opcodes.ARETURN);
                visitLabel(original);
                visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {Type.getInternalName(patch.getReturnType())});
                visitInsn(Opcodes.POP);
            }
        }
    }

    /** Changes the constant {@code sys.byteorder}, to agree with {@link ByteOrderPatches}. */
    private static final class LittleEndian extends MethodVisitor {
        LittleEndian(MethodVisitor code) {
            super(Opcodes.ASM9, code);
        }

        @Override
        public void visitLdcInsn(Object constant) {
            super.visitLdcInsn(constant.equals("big") ? "little" : constant);
        }
    }

    /** Skips the module _locale at start-up, where it would list every locale of the JVM for a feature that is off. */
    private static final class WithoutLocales extends MethodVisitor {
        WithoutLocales(MethodVisitor code) {
            super(Opcodes.ASM9, code);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (owner.endsWith("/_locale")) {
                visitInsn(Opcodes.POP);
            } else {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            }
        }
    }

    /** Makes an {@link OrderedMap} wherever the constructor made a hash map. */
    private static final class OrderedConstructor extends MethodVisitor {
        OrderedConstructor(MethodVisitor code) {
            super(Opcodes.ASM9, code);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            super.visitTypeInsn(opcode, type.equals(HASH_MAP) ? ORDERED_MAP : type);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            boolean makesMap = owner.equals(HASH_MAP) || name.equals("concurrentMap");
            super.visitMethodInsn(opcode, makesMap ? ORDERED_MAP : owner, name, descriptor, isInterface);
        }
    }
}
