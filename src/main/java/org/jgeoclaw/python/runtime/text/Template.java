package org.jgeoclaw.python.runtime.text;

import org.python.core.Py;
import org.python.core.PyObject;
import org.python.core.PyTuple;
import org.python.core.stringlib.FieldNameIterator;
import org.python.core.stringlib.MarkupIterator;

/**
 * Python 3's {@code str.format}. Jython's own version parses the template correctly, but mangles text that is not
 * ASCII.
 */
public final class Template {
    private Template() {}

    public static String fill(String template, PyTuple positional, PyObject named) {
        return fill(new MarkupIterator(Text.of(template)), positional, named);
    }

    private static String fill(MarkupIterator chunks, PyTuple positional, PyObject named) {
        StringBuilder result = new StringBuilder();
        try {
            for (MarkupIterator.Chunk chunk = chunks.nextChunk(); chunk != null; chunk = chunks.nextChunk()) {
                result.append(chunk.literalText);
                if (chunk.fieldName != null) {
                    PyObject value = lookUp(chunk.fieldName, positional, named);
                    String spec = chunk.formatSpecNeedsExpanding
                            ? fill(new MarkupIterator(chunks, chunk.formatSpec), positional, named)
                            : chunk.formatSpec;
                    result.append(Text.field(
                            value, chunk.conversion == null ? "" : chunk.conversion, spec == null ? "" : spec));
                }
            }
        } catch (IllegalArgumentException e) {
            throw Py.ValueError(e.getMessage());
        }
        return result.toString();
    }

    private static PyObject lookUp(String field, PyTuple positional, PyObject named) {
        FieldNameIterator path = new FieldNameIterator(field, false);
        PyObject value = (path.head() instanceof Integer ? positional : named).__getitem__(key(path.head()));
        for (FieldNameIterator.Chunk step = path.nextChunk(); step != null; step = path.nextChunk()) {
            value = step.is_attr
                    ? value.__getattr__(step.value.toString().intern())
                    : value.__getitem__(key(step.value));
        }
        return value;
    }

    private static PyObject key(Object part) {
        return part instanceof Integer index ? Py.newInteger(index) : Text.of(part.toString());
    }
}
