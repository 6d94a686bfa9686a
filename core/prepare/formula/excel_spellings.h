#pragma once

#include "core/prepare/formula/tokens.h"

namespace covaria::prepare {

/// What an Excel user types, in English or in French, in the formulas' own terms.

/// For a name in lower case, such as "moyenne", the function that it stands for, or else itself.
QString usualFunctionName(const QString& name);

/// Takes AND(), OR() and NOT() for functions, and a comparison with "" for a test of gaps. Merges runs of
/// signs.
void respellOperators(const QString& formula, std::vector<Token>& tokens);

/// The commas that are decimal marks: between two digits, and either outside any function or in a formula
/// whose arguments semicolons part. The brackets match. Throws a FormulaError for a comma that may as well
/// separate thousands.
Indices decimalCommasOf(const QString& formula, const std::vector<Token>& tokens);

/// Whether the token is a comma with a digit close on either side.
bool partsDigits(const QString& formula, const std::vector<Token>& tokens, Index place);

/// Whether no value ends just before that place, so that a sign there belongs to what follows.
bool awaitsValue(const std::vector<Token>& tokens, Index place);

inline bool beginsAsInExcel(const QString& formula) {
    return QStringView(formula).trimmed().startsWith(u'=');
}

}  // namespace covaria::prepare
