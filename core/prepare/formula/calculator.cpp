#include "core/prepare/formula/calculator.h"

#include "core/prepare/formula/functions.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QMap>

#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace covaria::prepare {
namespace {

constexpr double firstTextCode = 0x1p1000;
constexpr double textCodeStep = 0x1p960;

void defineOperators(mu::Parser& parser) {
    static const QMap<QString, mu::EOprtPrecedence> precedences{
        {"+", mu::prADD_SUB}, {"-", mu::prADD_SUB}, {"*", mu::prMUL_DIV}, {"/", mu::prMUL_DIV},
        {"^", mu::prPOW},     {"&&", mu::prLAND},   {"||", mu::prLOR}};
    // muParser's own would take a gap for false.
    parser.EnableBuiltInOprt(false);
    for (const auto& [sign, apply] : rowFunctions()) {
        if (sign.front().isLetter()) {
            continue;
        }
        if (const auto* ofOne = std::get_if<mu::fun_type1>(&apply)) {
            parser.DefineInfixOprt(sign.toStdString(), *ofOne, sign == "!" ? mu::prCMP - 1 : mu::prINFIX,
                                   false);
        } else {
            parser.DefineOprt(sign.toStdString(), std::get<mu::fun_type2>(apply),
                              precedences.value(sign, mu::prCMP), sign == "^" ? mu::oaRIGHT : mu::oaLEFT);
        }
    }
}

/// Defines, as `word`, the function that is called at that place.
void defineCall(mu::Parser& parser, const std::string& word, const std::vector<Token>& tokens, Index place) {
    const Token& name = tokens[place];
    const Indices delimiters = delimitersOf(tokens, place + 1);
    const Index count = delimiters.back() == place + 2 ? 0 : std::ssize(delimiters) - 1;
    bool takesMore = false;
    for (const RowFunction& function : rowFunctions()) {
        if (function.name == name.text && function.takes(count)) {
            std::visit([&](auto apply) { parser.DefineFun(word, apply, false); }, function.apply);
            return;
        }
        takesMore =
            takesMore || (function.name == name.text && std::cmp_greater(function.apply.index(), count));
    }
    throw FormulaError(
        (takesMore ? Tr::tr("%1 has too few arguments.")
                   : Tr::tr("%1 has too many arguments. Write a decimal number with a point, as in 0.5."))
            .arg(quoted(name.text)),
        name);
}

/// `starts` has the place of each token in what muParser read.
FormulaError faultOf(const mu::ParserError& error, const std::vector<Token>& tokens, const Indices& starts) {
    if (error.GetCode() == mu::ecUNEXPECTED_EOF) {
        return {Tr::tr("A value is missing after %1.").arg(quoted(tokens.back().text)), tokens.back()};
    }
    const Token& token = tokens[std::clamp<Index>(
        std::ranges::upper_bound(starts, error.GetPos()) - starts.begin() - 1, 0, std::ssize(tokens) - 1)];
    return {Tr::tr("%1 was not expected here.").arg(quoted(token.text)), token};
}

bool isOperand(const Token& token) {
    return token.kind <= Token::Kind::Name;
}

}  // namespace

double codeOfText(Index place) {
    return firstTextCode + textCodeStep * static_cast<double>(place);
}

Index placeOfText(double value) {
    return value >= firstTextCode ? static_cast<Index>((value - firstTextCode) / textCodeStep) : -1;
}

double ordinaryOrGap(double value) {
    return std::abs(value) < 1e300 ? value : missingValue;
}

QStringList calculatorFunctions() {
    QStringList names = mapped<QList>(rowFunctions(), &RowFunction::name);
    names.removeIf([](const QString& name) { return !name.front().isLetter(); });
    names.removeDuplicates();
    return names;
}

Calculated calculate(const std::vector<Operand>& formula, Index rows, const RunContext& context) {
    mu::Parser parser;
    parser.EnableOptimizer(false);
    defineOperators(parser);
    const std::vector<Token> tokens = mapped(formula, &Operand::token);
    // muParser reads only ASCII, so it gets a name of our own for each operand and each call.
    std::vector<double> variables(formula.size(), missingValue);
    std::string text;
    Indices starts;
    Indices varying;
    const bool asksForGaps = std::ranges::any_of(formula, [](const Operand& one) {
        return (one.token.kind == Token::Kind::Function && one.token.text == "gap") ||
               (one.values.size() == 1 && std::isnan(one.values[0]));
    });
    for (Index k = 0; k < std::ssize(formula); ++k) {
        const auto& [token, values] = formula[k];
        const std::string word =
            (token.kind <= Token::Kind::Function ? u'v' + QString::number(k) : token.text).toStdString();
        if (isOperand(token)) {
            parser.DefineVar(word, &variables[k]);
        } else if (token.kind == Token::Kind::Function) {
            defineCall(parser, word, tokens, k);
        }
        if (values.size() == 1) {
            variables[k] = values[0];
        } else if (!values.empty()) {
            varying.push_back(k);
        }
        starts.push_back(std::ssize(text));
        text += token.kind == Token::Kind::Function ? word : word + ' ';
    }
    try {
        parser.SetExpr(text);
        parser.Eval();
    } catch (const mu::ParserError& error) {
        throw faultOf(error, tokens, starts);
    }
    Calculated result{std::vector<double>(rows)};
    for (Index row = 0; row < rows; ++row) {
        bool complete = !asksForGaps;
        for (const Index k : varying) {
            variables[k] = formula[k].values[row];
            complete = complete && !std::isnan(variables[k]);
        }
        result.values[row] = parser.Eval();
        result.undefined += complete && std::isnan(result.values[row]) ? 1 : 0;
        if (row % 1024 == 1023) {
            context.advance(1024 / static_cast<double>(rows));
        }
    }
    return result;
}

}  // namespace covaria::prepare
