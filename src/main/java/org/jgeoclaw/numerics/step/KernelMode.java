package org.jgeoclaw.numerics.step;

/** Which kernels to run. All three give the same bits. */
public enum KernelMode {
    /** The vector kernels, from the moment that the JIT compiler has made them the faster. */
    AUTO,
    /** The vector kernels from the first step, however slow that is. */
    VECTOR,
    SCALAR
}
