package org.jgeoclaw.application.routines;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FortranSourceTest {
    private static List<String> units(String name, String text) {
        return FortranSource.parse(Path.of(name), text).units().stream()
                .map(unit -> unit.name() + unit.arguments())
                .toList();
    }

    @Test
    void onlyWhatIsOutsideModulesAndProceduresIsAUnit() {
        String text = """
                module m
                  interface
                    subroutine valout(a)
                    end subroutine
                  end interface
                contains
                  real(kind=8) pure function update(x) result(y) ! subroutine tick
                    if (x > 0) then; print *, 'end; subroutine check(', "!"; end if
                  endfunction
                end module m
                RECURSIVE SUBROUTINE setprob
                  use m, only: update
                  real(8) :: function_value(3)
                contains
                  subroutine bound
                  end subroutine bound
                99 END
                double precision function f(a, b); end
                """;
        assertEquals(List.of("m0", "setprob0", "f2"), units("a.f90", text));
        assertEquals(Set.of("m"), FortranSource.parse(Path.of("a.f90"), text).usedModules());
    }

    @Property(tries = 200, seed = "5")
    void aRoutineIsFoundHoweverItsLinesAreBroken(
            @ForAll long seed, @ForAll boolean fixed, @ForAll @IntRange(min = 1, max = 20) int arguments) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(fixed ? "c     subroutine old(a)\n      " : "! subroutine old(a)\n")
                .append("Subroutine qinit (a");
        for (int n = 1; n < arguments; n++) {
            List<String> breaks = fixed
                    ? List.of("", "\n     &", " ! a, b\n     1 ", "\nC  x, y\n\n     .", "\n\t1")
                    : List.of("", " &\n", "& ! it's a, b\n  &", "&\n! x, y\n\n ", "&\r\n");
            text.append(breaks.get(random.nextInt(breaks.size()))).append(", a").append(n);
        }
        text.append(")\n      call setaux(f(1, 2), 'a, b')\n      end\n      subroutine last()\n      end");
        String name = fixed ? "a.f" : "a.F90";
        assertEquals(List.of("qinit" + arguments, "last0"), units(name, text.toString()));
        assertEquals(
                2,
                FortranSource.parse(Path.of(name), text.toString())
                        .calls()
                        .get(0)
                        .arguments());
    }
}
