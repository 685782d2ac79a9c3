package org.jgeoclaw.model.scheme;

import org.jgeoclaw.model.Model;

/** Everything that decides a time step: the equations, their source terms and the scheme. */
public record Method(Model model, Forcing forcing, Sponge sponge, Scheme scheme) {
    public Method(Model model, Forcing forcing, Scheme scheme) {
        this(model, forcing, Sponge.NONE, scheme);
    }

    public Method with(Forcing other) {
        return new Method(model, other, sponge, scheme);
    }

    public Method {
        if (scheme.limiters().size() != model.waves().count()) {
            throw new IllegalArgumentException(
                    model.name() + " needs " + model.waves().count() + " limiters");
        }
    }
}
