#pragma once

#include "core/base/errors.h"
#include "core/base/types.h"

#include <QStringList>

#include <span>

/// The words of a formula. docs/formulas.md describes the language.
namespace covaria::prepare {

inline constexpr Index mostFormulaCharacters = 10'000;
inline constexpr Index mostFormulaTokens = 2'000;
inline constexpr Index deepestFormula = 50;

struct Token {
    enum class Kind { Number, Duration, Text, Name, Function, Operator, Open, Close, Comma };

    Kind kind = Kind::Number;
    QString text;  ///< Without quotation marks or brackets. An operator or a function has its usual spelling.
    double number = 0;  ///< A duration's is in seconds.
    Index position = 0;
    Index length = 0;
    bool respelled =
        false;  ///< From one of Excel's ways of writing, which files before version 5 cannot hold.

    bool isTest() const {
        return kind == Kind::Operator && QStringList{"<", ">", "<=", ">=", "==", "!="}.contains(text);
    }
};

/// A fault at some characters of a formula.
class FormulaError : public UsageError {
public:
    enum class Blame { Formula, Data };

    FormulaError(const QString& message, const Token& token, Blame blame = Blame::Formula)
        : UsageError(message.toStdString()), position_(token.position), length_(token.length), blame_(blame) {
    }

    Index position() const { return position_; }
    Index length() const { return length_; }
    Blame blame() const { return blame_; }

private:
    Index position_;
    Index length_;
    Blame blame_;
};

/// Throws a FormulaError for a stray character, unmatched brackets, or a formula past the limits.
std::vector<Token> tokensOf(const QString& formula);

/// The places of an opening parenthesis, of the commas directly inside it, and of its closing one.
Indices delimitersOf(std::span<const Token> tokens, Index open);

/// As a formula spells them.
QString nameInFormula(const QString& name);
QString textInFormula(const QString& text);

/// The two sides of "NAME = EXPRESSION". Throws a UsageError if either is missing.
std::pair<QString, QString> splitDefinition(const QString& definition);

}  // namespace covaria::prepare
