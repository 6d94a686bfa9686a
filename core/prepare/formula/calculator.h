#pragma once

#include "core/base/run_context.h"
#include "core/prepare/formula/tokens.h"

#include <span>

/// Computes a formula's arithmetic row by row, on muParser. Every operator passes a gap on.
namespace covaria::prepare {

/// muParser only knows numbers, so a text travels as one that is beyond all others.
double codeOfText(Index place);
/// The text's place, or -1 for a number or a gap.
Index placeOfText(double value);
/// A number too large to compute with becomes a gap.
double ordinaryOrGap(double value);

/// A text has met an operator or a function of numbers.
struct TextAsNumber : std::exception {
    explicit TextAsNumber(Index ofText) : place(ofText) {}

    Index place;
};

/// A token, and its values if it is an operand: one for each row, or one for all.
struct Operand {
    Token token;
    std::span<const double> values;
};

struct Calculated {
    std::vector<double> values;
    Index undefined = 0;  ///< The gaps in rows where no operand has one.
};

/// Throws a FormulaError, or a TextAsNumber.
Calculated calculate(const std::vector<Operand>& formula, Index rows, const RunContext& context);

QStringList calculatorFunctions();

}  // namespace covaria::prepare
