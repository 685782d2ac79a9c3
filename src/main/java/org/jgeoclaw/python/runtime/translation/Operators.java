package org.jgeoclaw.python.runtime.translation;

import java.util.ArrayList;
import java.util.List;
import org.python.antlr.ast.cmpopType;
import org.python.antlr.ast.operatorType;
import org.python.antlr.ast.unaryopType;

/** Jython's names for the operators. */
final class Operators {
    private Operators() {}

    static operatorType binary(String operator) {
        return switch (operator) {
            case "+" -> operatorType.Add;
            case "-" -> operatorType.Sub;
            case "*" -> operatorType.Mult;
            case "/" -> operatorType.Div;
            case "//" -> operatorType.FloorDiv;
            case "%" -> operatorType.Mod;
            case "**" -> operatorType.Pow;
            case "<<" -> operatorType.LShift;
            case ">>" -> operatorType.RShift;
            case "|" -> operatorType.BitOr;
            case "^" -> operatorType.BitXor;
            case "&" -> operatorType.BitAnd;
            default -> throw new IllegalArgumentException(operator);
        };
    }

    static unaryopType unary(String operator) {
        return switch (operator) {
            case "+" -> unaryopType.UAdd;
            case "-" -> unaryopType.USub;
            case "~" -> unaryopType.Invert;
            case "not" -> unaryopType.Not;
            default -> throw new IllegalArgumentException(operator);
        };
    }

    static List<cmpopType> comparisons(String operators) {
        List<cmpopType> comparisons = new ArrayList<>();
        for (String operator : operators.split(",", -1)) {
            comparisons.add(
                    switch (operator) {
                        case "<" -> cmpopType.Lt;
                        case "<=" -> cmpopType.LtE;
                        case ">" -> cmpopType.Gt;
                        case ">=" -> cmpopType.GtE;
                        case "==" -> cmpopType.Eq;
                        case "!=" -> cmpopType.NotEq;
                        case "in" -> cmpopType.In;
                        case "not in" -> cmpopType.NotIn;
                        case "is" -> cmpopType.Is;
                        case "is not" -> cmpopType.IsNot;
                        default -> throw new IllegalArgumentException(operator);
                    });
        }
        return comparisons;
    }
}
