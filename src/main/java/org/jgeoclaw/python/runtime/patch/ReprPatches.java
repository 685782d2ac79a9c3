package org.jgeoclaw.python.runtime.patch;

import java.util.StringJoiner;
import org.jgeoclaw.python.runtime.text.Text;
import org.jspecify.annotations.Nullable;
import org.python.core.BaseSet;
import org.python.core.PyBaseException;
import org.python.core.PyNewWrapper;
import org.python.core.PyObject;
import org.python.core.PySet;
import org.python.core.PyString;
import org.python.core.PyType;
import org.python.core.PyUnicode;

/** Values other than numbers turn into the text that Python 3 gives. */
public final class ReprPatches {
    private ReprPatches() {}

    @Before(type = PyString.class, method = "str_new")
    public static @Nullable PyObject str(
            PyNewWrapper wrapper, boolean init, PyType type, PyObject[] arguments, String[] keywords) {
        if (arguments.length == 0 || !type.equals(wrapper.for_type) || !Dialect.inTranslatedCode()) {
            return null;
        }
        return Text.of(Text.str(arguments.length == 1 ? arguments[0] : PyUnicode.TYPE.__call__(arguments, keywords)));
    }

    @Before(type = PyUnicode.class, method = "unicode___repr__")
    public static @Nullable PyString withoutU(PyUnicode text) {
        return Dialect.printsAsPython3() ? Text.of(Text.quoted(text.getString())) : null;
    }

    @Before(type = BaseSet.class, method = "baseset_toString")
    public static @Nullable String inBraces(BaseSet set) {
        if (!Dialect.printsAsPython3()) {
            return null;
        }
        String name = set.getType().fastGetName();
        StringJoiner items = set.getClass() == PySet.class
                ? new StringJoiner(", ", "{", "}")
                : new StringJoiner(", ", name + "({", "})");
        for (PyObject item : set.asIterable()) {
            items.add(item.__repr__().getString());
        }
        return items.setEmptyValue(name + "()").toString();
    }

    @Before(type = PyType.class, method = "type_toString")
    public static @Nullable String asClass(PyType type) {
        // Jython prints types while it starts, when it has no frame to ask.
        if (!Dialect.mainIsPython3() || type.fastGetDict() == null) {
            return null;
        }
        String module = String.valueOf(type.getModule());
        boolean builtIn = module.equals("__builtin__") || module.equals("exceptions") || module.startsWith("_python3");
        return "<class '" + (builtIn ? "" : module + ".") + type.getName() + "'>";
    }

    @Before(type = PyBaseException.class, method = "BaseException_toString")
    public static @Nullable String withoutComma(PyBaseException error) {
        return Dialect.printsAsPython3() && error.args.__len__() == 1
                ? error.getType().getName() + "(" + error.args.__getitem__(0).__repr__() + ")"
                : null;
    }
}
