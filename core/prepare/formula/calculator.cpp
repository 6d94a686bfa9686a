#include "core/prepare/formula/calculator.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QDate>

#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace covaria::prepare {
namespace {

constexpr double firstTextCode = 0x1p1000;
constexpr double textCodeStep = 0x1p960;

double numberOf(double value) {
    if (value >= firstTextCode) {
        throw TextAsNumber(placeOfText(value));
    }
    return value;
}

template <auto apply>
double unary(double x) {
    return std::isnan(numberOf(x)) ? missingValue : ordinaryOrGap(apply(x));
}

template <auto apply>
double binary(double x, double y) {
    return std::isunordered(numberOf(x), numberOf(y)) ? missingValue : ordinaryOrGap(apply(x, y));
}

template <auto apply>
double folded(const double* values, int count) {
    double result = numberOf(values[0]);
    for (const double value : std::span(values, count).subspan(1)) {
        result = binary<apply>(result, value);
    }
    return result;
}

double equals(double x, double y) {
    if (std::isunordered(x, y)) {
        return missingValue;
    }
    if ((x >= firstTextCode) != (y >= firstTextCode)) {
        throw TextAsNumber(placeOfText(std::max(x, y)));
    }
    return x == y ? 1 : 0;
}

double isAmong(const double* values, int count) {
    double matches = 0;
    for (const double value : std::span(values, count).subspan(1)) {
        matches += equals(values[0], value);
    }
    return matches > 0 ? 1 : matches;
}

double roundedTo(const double* values, int count) {
    constexpr auto round = [](double x, double digits) {
        const double scale = std::pow(10, std::round(digits));
        return std::round(x * scale) / scale;
    };
    return count > 2 ? missingValue : binary<round>(values[0], count == 2 ? values[1] : 0);
}

/// A gap for a number that is no date, such as a time of day.
template <int (QDate::*part)() const>
double partOfDate(double seconds) {
    const double days = std::floor(seconds / secondsPerDay);
    return std::abs(days) < 100 || std::abs(days) > 1e6
               ? missingValue
               : (QDate(1970, 1, 1).addDays(std::lround(days)).*part)();
}

double remainderOf(double x, double divisor) {
    return x - divisor * std::floor(x / divisor);
}

void defineOperators(mu::Parser& parser) {
    // muParser's own would take a gap for false.
    parser.EnableBuiltInOprt(false);
    const auto define = [&](const char* sign, mu::fun_type2 apply, mu::EOprtPrecedence precedence) {
        parser.DefineOprt(sign, apply, precedence, precedence == mu::prPOW ? mu::oaRIGHT : mu::oaLEFT);
    };
    define("+", binary<std::plus<>{}>, mu::prADD_SUB);
    define("-", binary<std::minus<>{}>, mu::prADD_SUB);
    define("*", binary<std::multiplies<>{}>, mu::prMUL_DIV);
    define("/", binary<std::divides<>{}>, mu::prMUL_DIV);
    define("^", binary<[](double x, double y) { return std::pow(x, y); }>, mu::prPOW);
    define("<", binary<std::less<>{}>, mu::prCMP);
    define(">", binary<std::greater<>{}>, mu::prCMP);
    define("<=", binary<std::less_equal<>{}>, mu::prCMP);
    define(">=", binary<std::greater_equal<>{}>, mu::prCMP);
    define("==", equals, mu::prCMP);
    define("!=", [](double x, double y) { return 1 - equals(x, y); }, mu::prCMP);
    define("&&", binary<[](double x, double y) { return x != 0 && y != 0; }>, mu::prLAND);
    define("||", binary<[](double x, double y) { return x != 0 || y != 0; }>, mu::prLOR);
    parser.DefineInfixOprt("-", unary<std::negate<>{}>, mu::prINFIX, false);
    parser.DefineInfixOprt("+", unary<std::identity{}>, mu::prINFIX, false);
    parser.DefineInfixOprt("!", unary<[](double x) { return x == 0; }>, mu::prCMP - 1, false);
}

const std::map<std::string, mu::fun_type1>& functionsOfOne() {
    static const std::map<std::string, mu::fun_type1> functions{
        {"abs", unary<[](double x) { return std::abs(x); }>},
        {"sqrt", unary<[](double x) { return std::sqrt(x); }>},
        {"exp", unary<[](double x) { return std::exp(x); }>},
        {"ln", unary<[](double x) { return std::log(x); }>},
        {"log", unary<[](double x) { return std::log(x); }>},
        {"log10", unary<[](double x) { return std::log10(x); }>},
        {"log2", unary<[](double x) { return std::log2(x); }>},
        {"sin", unary<[](double x) { return std::sin(x); }>},
        {"cos", unary<[](double x) { return std::cos(x); }>},
        {"tan", unary<[](double x) { return std::tan(x); }>},
        {"asin", unary<[](double x) { return std::asin(x); }>},
        {"acos", unary<[](double x) { return std::acos(x); }>},
        {"atan", unary<[](double x) { return std::atan(x); }>},
        {"tanh", unary<[](double x) { return std::tanh(x); }>},
        {"floor", unary<[](double x) { return std::floor(x); }>},
        {"ceil", unary<[](double x) { return std::ceil(x); }>},
        {"sign", unary<[](double x) { return x == 0 ? 0 : std::copysign(1.0, x); }>},
        {"hour", unary<[](double x) { return std::floor(remainderOf(x, secondsPerDay) / 3600); }>},
        {"weekday", unary<partOfDate<&QDate::dayOfWeek>>},
        {"month", unary<partOfDate<&QDate::month>>},
        {"year", unary<partOfDate<&QDate::year>>},
        {"isgap", [](double x) { return std::isnan(x) ? 1.0 : 0.0; }}};
    return functions;
}

const std::map<std::string, mu::fun_type2>& functionsOfTwo() {
    static const std::map<std::string, mu::fun_type2> functions{
        {"pow", binary<[](double x, double y) { return std::pow(x, y); }>},
        {"mod", binary<remainderOf>},
        {"seconds", binary<[](double from, double to) { return to - from; }>},
        {"minutes", binary<[](double from, double to) { return (to - from) / 60; }>},
        {"hours", binary<[](double from, double to) { return (to - from) / 3600; }>},
        {"days", binary<[](double from, double to) { return (to - from) / secondsPerDay; }>},
        {"ifgap", [](double x, double otherwise) { return std::isnan(x) ? otherwise : x; }}};
    return functions;
}

const std::map<std::string, mu::multfun_type>& functionsOfMany() {
    static const std::map<std::string, mu::multfun_type> functions{
        {"min", folded<[](double x, double y) { return std::min(x, y); }>},
        {"max", folded<[](double x, double y) { return std::max(x, y); }>},
        {"sum", folded<std::plus<>{}>},
        {"mean",
         [](const double* values, int count) { return folded<std::plus<>{}>(values, count) / count; }},
        {"round", roundedTo},
        {"oneof", isAmong}};
    return functions;
}

double chosen(double condition, double yes, double no) {
    if (std::isnan(numberOf(condition))) {
        return missingValue;
    }
    return condition != 0 ? yes : no;
}

void defineFunctions(mu::Parser& parser) {
    const auto define = [&](const auto& functions) {
        for (const auto& [name, apply] : functions) {
            parser.DefineFun(name, apply, false);
        }
    };
    define(functionsOfOne());
    define(functionsOfTwo());
    define(functionsOfMany());
    parser.DefineFun("if", chosen, false);
    // Bare words would hide a column of that name.
    parser.DefineFun("pi", +[] { return std::numbers::pi; }, false);
    parser.DefineFun("gap", +[] { return missingValue; }, false);
}

/// `starts` has the place of each token in what muParser read.
FormulaError faultOf(const mu::ParserError& error, const std::vector<Operand>& formula,
                     const Indices& starts) {
    const Index last = std::ssize(formula) - 1;
    Index k =
        std::clamp<Index>(std::ranges::upper_bound(starts, error.GetPos()) - starts.begin() - 1, 0, last);
    if (error.GetCode() == mu::ecUNEXPECTED_EOF) {
        return {Tr::tr("A value is missing after %1.").arg(quoted(formula[last].token.text)),
                formula[last].token};
    }
    if (error.GetCode() != mu::ecTOO_MANY_PARAMS && error.GetCode() != mu::ecTOO_FEW_PARAMS) {
        return {Tr::tr("%1 was not expected here.").arg(quoted(formula[k].token.text)), formula[k].token};
    }
    while (k > 0 && formula[k].token.text.toStdString() != error.GetToken()) {
        --k;
    }
    return {(error.GetCode() == mu::ecTOO_MANY_PARAMS ? Tr::tr("%1 has too many arguments.")
                                                      : Tr::tr("%1 has too few arguments."))
                .arg(quoted(formula[k].token.text)),
            formula[k].token};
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
    QStringList names{"if", "pi", "gap"};
    const auto add = [&](const auto& function) { names << QString::fromStdString(function.first); };
    std::ranges::for_each(functionsOfOne(), add);
    std::ranges::for_each(functionsOfTwo(), add);
    std::ranges::for_each(functionsOfMany(), add);
    return names;
}

Calculated calculate(const std::vector<Operand>& formula, Index rows, const RunContext& context) {
    mu::Parser parser;
    parser.EnableOptimizer(false);
    defineOperators(parser);
    defineFunctions(parser);
    // muParser reads only ASCII, so it gets a variable of our own for each operand.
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
        const std::string word = (isOperand(token) ? u'v' + QString::number(k) : token.text).toStdString();
        if (isOperand(token)) {
            parser.DefineVar(word, &variables[k]);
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
        throw faultOf(error, formula, starts);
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
