#include "core/prepare/formula/tokens.h"

#include "core/options/options.h"
#include "core/prepare/formula/excel_spellings.h"
#include "core/rows/sampling.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QMap>
#include <QRegularExpression>

#include <cmath>

namespace covaria::prepare {
namespace {

const QRegularExpression& bareName() {
    static const QRegularExpression pattern(R"([\p{L}_][\p{L}\p{M}\p{N}_.]*)");
    return pattern;
}

const QMap<QString, QString>& operatorSpellings() {
    static const QMap<QString, QString> spellings{
        {"+", "+"},   {"-", "-"},   {"−", "-"},    {"*", "*"},   {"×", "*"},   {"/", "/"},   {"^", "^"},
        {"**", "^"},  {"<", "<"},   {">", ">"},    {"<=", "<="}, {"≤", "<="},  {">=", ">="}, {"≥", ">="},
        {"=", "=="},  {"==", "=="}, {"!=", "!="},  {"<>", "!="}, {"≠", "!="},  {"&&", "&&"}, {"&", "&&"},
        {"||", "||"}, {"|", "||"},  {"and", "&&"}, {"or", "||"}, {"not", "!"}, {"!", "!"}};
    return spellings;
}

/// 0 or 1, or -1 for any other word.
Index truthOf(const QString& word) {
    return QStringList{"false", "true"}.indexOf(word == word.toUpper() ? usualFunctionName(word.toLower())
                                                                       : word.toLower());
}

class Lexer {
public:
    explicit Lexer(const QString& formula)
        : formula_(formula), position_(beginsAsInExcel(formula) ? formula.indexOf(u'=') + 1 : 0) {}

    std::optional<Token> next() {
        while (position_ < formula_.size() && formula_[position_].isSpace()) {
            ++position_;
        }
        if (position_ == formula_.size()) {
            return std::nullopt;
        }
        Token token = read();
        position_ += token.length;
        return token;
    }

private:
    QRegularExpressionMatch matchHere(const QRegularExpression& pattern) const {
        return pattern.match(formula_, position_, QRegularExpression::NormalMatch,
                             QRegularExpression::AnchorAtOffsetMatchOption);
    }

    Token read() const {
        static const QRegularExpression number(R"(((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(\p{L}+|\s?%)?)");
        static const QRegularExpression ofThisRow(R"(\[@(?:\[([^\]]+)\]|([^\]]+))\])");
        const QChar first = formula_[position_];
        if (const QRegularExpressionMatch match = matchHere(ofThisRow);
            match.hasMatch() && beginsAsInExcel(formula_)) {
            return {Token::Kind::Name,
                    match.captured(1) + match.captured(2),
                    0,
                    position_,
                    match.capturedLength(),
                    true};
        }
        if (const Index kind = QStringView(u"[\"'“").indexOf(first); kind >= 0) {
            return enclosed(kind == 0 ? Token::Kind::Name : Token::Kind::Text, QStringView(u"]\"'”")[kind]);
        }
        if (const Index kind = QStringView(u"(),;").indexOf(first); kind >= 0) {
            return {std::array{Token::Kind::Open, Token::Kind::Close, Token::Kind::Comma,
                               Token::Kind::Comma}[kind],
                    QStringView(u"(),,")[kind], 0, position_, 1};
        }
        if (const QRegularExpressionMatch match = matchHere(number); match.hasMatch()) {
            return quantity(match);
        }
        if (const QRegularExpressionMatch match = matchHere(bareName()); match.hasMatch()) {
            return word(match.captured());
        }
        for (const QString& sign : {formula_.mid(position_, 2), QString(first)}) {
            if (operatorSpellings().contains(sign)) {
                return {Token::Kind::Operator, operatorSpellings()[sign], 0, position_, sign.size()};
            }
        }
        throw FormulaError(
            (QStringView(u":$").contains(first)
                 ? Tr::tr("%1 has no meaning here. Name each column, as in sum(a, b, c), and put a time in "
                          "quotation marks.")
                 : Tr::tr("%1 has no meaning here. A name with spaces or signs goes in square brackets."))
                .arg(quoted(printable(first))),
            {.position = position_, .length = 1});
    }

    /// The closing mark stands for itself if it is doubled.
    Token enclosed(Token::Kind kind, QChar closing) const {
        QString text;
        for (Index k = position_ + 1; k < formula_.size(); ++k) {
            if (formula_[k] == closing) {
                if (formula_.mid(k + 1, 1) != closing) {
                    return {kind, text, 0, position_, k + 1 - position_};
                }
                ++k;
            }
            text += formula_[k];
        }
        throw FormulaError(Tr::tr("The closing %1 is missing.").arg(closing),
                           {.position = position_, .length = formula_.size() - position_});
    }

    Token quantity(const QRegularExpressionMatch& match) const {
        const QString unit = match.captured(2);
        if (unit.endsWith(u'%')) {
            const double fraction = ordinaryNumber(match.captured(1) + "e-2").value_or(missingValue);
            if (!std::isnan(fraction)) {
                return {Token::Kind::Number, match.captured(),       fraction,
                        position_,           match.capturedLength(), true};
            }
        }
        const Token token{unit.isEmpty() ? Token::Kind::Number : Token::Kind::Duration, match.captured(),
                          ordinaryNumber(match.captured(1)).value_or(missingValue) *
                              (unit.isEmpty() ? 1 : rows::secondsIn(unit)),
                          position_, match.capturedLength()};
        if (std::isnan(token.number)) {
            throw FormulaError(
                Tr::tr("%1 is neither a number of ordinary size nor a time such as 90min. If it is "
                       "a name, put it in square brackets.")
                    .arg(quoted(token.text)),
                token);
        }
        return token;
    }

    Token word(const QString& text) const {
        if (operatorSpellings().contains(text.toLower())) {
            return {Token::Kind::Operator, operatorSpellings()[text.toLower()], 0, position_, text.size()};
        }
        if (QStringView(formula_).sliced(position_ + text.size()).trimmed().startsWith(u'(')) {
            const QString name = usualFunctionName(text.toLower());
            return {Token::Kind::Function, name, 0, position_, text.size(), name != text.toLower()};
        }
        if (const Index truth = truthOf(text); truth >= 0) {
            return {Token::Kind::Number, text,        static_cast<double>(truth),
                    position_,           text.size(), usualFunctionName(text.toLower()) != text.toLower()};
        }
        return {Token::Kind::Name, text, 0, position_, text.size()};
    }

    const QString& formula_;
    Index position_;
};

void checkNesting(const std::vector<Token>& tokens) {
    std::vector<const Token*> open;
    for (const Token& token : tokens) {
        if (token.kind == Token::Kind::Open) {
            open.push_back(&token);
        }
        if (std::ssize(open) > deepestFormula) {
            throw FormulaError(
                Tr::tr("The formula is too deep: it has more than %1 levels of parentheses. Split "
                       "it into several columns.")
                    .arg(deepestFormula),
                token);
        }
        if (token.kind == Token::Kind::Close && open.empty()) {
            throw FormulaError(Tr::tr("This parenthesis was never opened."), token);
        }
        if (token.kind == Token::Kind::Close) {
            open.pop_back();
        }
    }
    if (!open.empty()) {
        throw FormulaError(Tr::tr("This parenthesis is never closed."), *open.back());
    }
}

void refuseStrayCommas(const std::vector<Token>& tokens) {
    for (Index k = 0; k < std::ssize(tokens); ++k) {
        if (tokens[k].kind == Token::Kind::Comma) {
            throw FormulaError(
                Tr::tr("A comma only separates the arguments of a function. Write numbers with a "
                       "point, as in 0.25."),
                tokens[k]);
        }
        k = tokens[k].kind == Token::Kind::Open ? delimitersOf(tokens, k).back() : k;
    }
}

/// "1 < x < 3" would compare 3 with the 0 or 1 of the first test.
void refuseChainedTests(const std::vector<Token>& tokens) {
    std::vector<bool> testing{false};
    for (const Token& token : tokens) {
        const bool isOperator = token.kind == Token::Kind::Operator;
        if (token.kind == Token::Kind::Open) {
            testing.push_back(false);
        } else if (token.kind == Token::Kind::Close) {
            testing.pop_back();
        } else if (token.isTest()) {
            if (testing.back()) {
                throw FormulaError(Tr::tr("Tests cannot be chained. Write them as in “1 < x and x < 3”."),
                                   token);
            }
            testing.back() = true;
        } else if (token.kind == Token::Kind::Comma ||
                   (isOperator && (token.text == "&&" || token.text == "||"))) {
            testing.back() = false;
        }
    }
}

std::vector<Token> tokensAsWritten(const QString& formula) {
    const auto tooLong = [](Index position) {
        return FormulaError(
            Tr::tr("The formula is too long: it may have %1 characters, and %2 names, numbers "
                   "and signs. Split it into several columns.")
                .arg(formatCount(mostFormulaCharacters), formatCount(mostFormulaTokens)),
            {.position = position, .length = 1});
    };
    if (formula.size() > mostFormulaCharacters) {
        throw tooLong(mostFormulaCharacters);
    }
    std::vector<Token> tokens;
    Lexer lexer(formula);
    while (const std::optional<Token> token = lexer.next()) {
        if (std::ssize(tokens) == mostFormulaTokens) {
            throw tooLong(token->position);
        }
        tokens.push_back(*token);
    }
    if (tokens.empty()) {
        throw FormulaError(Tr::tr("The formula is empty."), {});
    }
    checkNesting(tokens);
    respellOperators(formula, tokens);
    return tokens;
}

}  // namespace

std::vector<Token> tokensOf(const QString& formula) {
    std::vector<Token> tokens = tokensAsWritten(formula);
    const Indices marks = decimalCommasOf(formula, tokens);
    if (!marks.empty()) {
        QString pointed = formula;
        std::ranges::for_each(marks, [&](Index at) { pointed[at] = u'.'; });
        tokens = tokensAsWritten(pointed);
    }
    tokens.front().respelled = tokens.front().respelled || !marks.empty() || beginsAsInExcel(formula);
    refuseStrayCommas(tokens);
    refuseChainedTests(tokens);
    return tokens;
}

Indices delimitersOf(std::span<const Token> tokens, Index open) {
    Indices places{open};
    for (Index k = open + 1, depth = 1; depth > 0; ++k) {
        depth += static_cast<Index>(tokens[k].kind == Token::Kind::Open) -
                 static_cast<Index>(tokens[k].kind == Token::Kind::Close);
        if (depth == 0 || (depth == 1 && tokens[k].kind == Token::Kind::Comma)) {
            places.push_back(k);
        }
    }
    return places;
}

QString nameInFormula(const QString& name) {
    const bool bare = bareName().match(name).captured() == name &&
                      !operatorSpellings().contains(name.toLower()) && truthOf(name) < 0;
    return bare ? name : u'[' + QString(name).replace(u']', "]]") + u']';
}

QString textInFormula(const QString& text) {
    return u'"' + QString(text).replace(u'"', R"("")") + u'"';
}

std::pair<QString, QString> splitDefinition(const QString& definition) {
    static const QRegularExpression head(R"(^\s*(?:\[((?:[^\]]|\]\])*+)\]\s*|([^=]*[^=<>!]))=(?!=))");
    const QRegularExpressionMatch match = head.match(definition);
    const QString name = (match.captured(1).replace("]]", "]") + match.captured(2)).trimmed();
    if (name.isEmpty()) {
        throw usageError(
            Tr::tr("%1 does not name its column. Write a formula as in “ratio = a / b” (--formula).")
                .arg(quoted(definition)));
    }
    return {name, definition.mid(match.capturedLength()).trimmed()};
}

}  // namespace covaria::prepare
