package org.jgeoclaw.simulation.callback;

/** An application's own code has failed, or asked for something impossible. */
public final class HookFailure extends RuntimeException {
    /** The name of the class loader of an application's classes, by which its lines are found in a stack trace. */
    public static final String LOADER = "application";

    private static final long serialVersionUID = 1L;

    /** The message continues a sentence whose subject is the routine. */
    public HookFailure(String message) {
        super(message);
    }

    /** What went wrong and at which of the application's lines, as the rest of a sentence whose subject is the routine. */
    public static String describe(Throwable thrown) {
        String what = thrown instanceof HookFailure ? String.valueOf(thrown.getMessage()) : "threw " + thrown;
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (LOADER.equals(frame.getClassLoaderName())) {
                return what + " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")";
            }
        }
        return what;
    }
}
