#include "core/prepare/formula/functions.h"

#include "core/base/statistics.h"
#include "core/prepare/formula/calculator.h"
#include "core/prepare/formula/decimal_arithmetic.h"

#include <QDate>

#include <numbers>

namespace covaria::prepare {

namespace {

double numberOf(double value) {
    if (const Index place = placeOfText(value); place >= 0) {
        throw TextAsNumber(place);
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
double ternary(double x, double y, double z) {
    return std::isnan(numberOf(x) + numberOf(y) + numberOf(z)) ? missingValue : ordinaryOrGap(apply(x, y, z));
}

template <auto apply>
double folded(const double* values, int count) {
    double result = numberOf(values[0]);
    for (const double value : std::span(values, count).subspan(1)) {
        result = binary<apply>(result, value);
    }
    return result;
}

template <auto apply>
double ofAll(const double* values, int count) {
    return std::isnan(folded<std::plus<>{}>(values, count))
               ? missingValue
               : ordinaryOrGap(apply(std::vector(values, values + count)));
}

double equals(double x, double y) {
    if (std::isunordered(x, y)) {
        return missingValue;
    }
    if ((placeOfText(x) >= 0) != (placeOfText(y) >= 0)) {
        throw TextAsNumber(placeOfText(std::max(x, y)));
    }
    return nearlyEqual(x, y) ? 1 : 0;
}

double isAmong(const double* values, int count) {
    double matches = 0;
    for (const double value : std::span(values, count).subspan(1)) {
        matches += equals(values[0], value);
    }
    return matches > 0 ? 1 : matches;
}

double chosen(double condition, double yes, double no) {
    if (std::isnan(numberOf(condition))) {
        return missingValue;
    }
    return condition != 0 ? yes : no;
}

/// A gap for a number that is no date, such as a time of day.
template <int (QDate::*part)() const>
double partOfDate(double seconds) {
    const double days = std::floor(seconds / secondsPerDay);
    return std::abs(days) < 100 || std::abs(days) > 1e6
               ? missingValue
               : (QDate(1970, 1, 1).addDays(std::lround(days)).*part)();
}

/// As in Excel, the week begins on Sunday at 1, on Monday at 1, or on Monday at 0.
double weekdayOf(double seconds, double numbering) {
    const double day = partOfDate<&QDate::dayOfWeek>(seconds);
    if (numbering == 1) {
        return std::fmod(day, 7) + 1;
    }
    return numbering == 2 || numbering == 3 ? day + 2 - numbering : missingValue;
}

/// Months and days run on into the next year and month, as in Excel.
double stampOfDate(double year, double month, double day) {
    if (year < 1900 || std::max({year, std::abs(month), std::abs(day)}) > 9999) {
        return missingValue;
    }
    const QDate first = QDate(static_cast<int>(year), 1, 1).addMonths(static_cast<int>(month) - 1);
    return secondsPerDay * (static_cast<double>(QDate(1970, 1, 1).daysTo(first)) + std::trunc(day) - 1);
}

/// A multiple of a decimal step is itself a decimal.
template <auto toWhole>
double multipleOf(double x, double step) {
    return roundedTo<Rounding::Nearest>(toWhole(x / step) * step,
                                        12 - std::floor(std::log10(std::abs(step))));
}

double wholeBelow(double x) {
    return std::floor(nearWhole(x));
}

double wholeAbove(double x) {
    return std::ceil(nearWhole(x));
}

template <Rounding rounding>
double wholeBy(double x) {
    return roundedTo<rounding>(x, 0);
}

/// A stamp holds microseconds, and no more.
double secondsBetween(double from, double to) {
    return std::abs(from) < 1e8 ? decimalSum(to, -from) : std::round((to - from) * 1e6) / 1e6;
}

double power(double x, double y) {
    return std::pow(x, y);
}

constexpr auto both = [](double x, double y) { return x != 0 && y != 0; };
constexpr auto either = [](double x, double y) { return x != 0 || y != 0; };
constexpr auto isFalse = [](double x) { return x == 0; };

template <auto join>
double foldedTests(const double* values, int count) {
    return 1 - unary<isFalse>(folded<join>(values, count));
}

std::vector<RowFunction> operators() {
    return {{"+", binary<decimalSum>},
            {"-", binary<[](double x, double y) { return decimalSum(x, -y); }>},
            {"*", binary<std::multiplies<>{}>},
            {"/", binary<std::divides<>{}>},
            {"^", binary<power>},
            {"<", binary<[](double x, double y) { return x < y && !nearlyEqual(x, y); }>},
            {">", binary<[](double x, double y) { return (x > y) && !nearlyEqual(x, y); }>},
            {"<=", binary<[](double x, double y) { return x < y || nearlyEqual(x, y); }>},
            {">=", binary<[](double x, double y) { return (x > y) || nearlyEqual(x, y); }>},
            {"==", equals},
            {"!=", +[](double x, double y) { return 1 - equals(x, y); }},
            {"&&", binary<both>},
            {"||", binary<either>},
            {"-", unary<std::negate<>{}>},
            {"+", unary<std::identity{}>},
            {"!", unary<isFalse>}};
}

std::vector<RowFunction> functionsOfNumbers() {
    using enum Rounding;
    return {
        {"abs", unary<[](double x) { return std::abs(x); }>},
        {"sqrt", unary<[](double x) { return std::sqrt(x); }>},
        {"exp", unary<[](double x) { return std::exp(x); }>},
        {"ln", unary<[](double x) { return std::log(x); }>},
        {"log", unary<[](double x) { return std::log(x); }>},
        {"log", binary<[](double x, double base) { return nearWhole(std::log(x) / std::log(base)); }>},
        {"log10", unary<[](double x) { return std::log10(x); }>},
        {"log2", unary<[](double x) { return std::log2(x); }>},
        {"sin", unary<[](double x) { return std::sin(x); }>},
        {"cos", unary<[](double x) { return std::cos(x); }>},
        {"tan", unary<[](double x) { return std::tan(x); }>},
        {"asin", unary<[](double x) { return std::asin(x); }>},
        {"acos", unary<[](double x) { return std::acos(x); }>},
        {"atan", unary<[](double x) { return std::atan(x); }>},
        {"tanh", unary<[](double x) { return std::tanh(x); }>},
        {"radians", unary<[](double x) { return x / 180 * std::numbers::pi; }>},
        {"degrees", unary<[](double x) { return x / std::numbers::pi * 180; }>},
        {"sign", unary<[](double x) { return x == 0 ? 0 : std::copysign(1.0, x); }>},
        {"pow", binary<power>},
        {"mod", binary<remainderOf>},
        {"floor", unary<wholeBelow>},
        {"floor", binary<multipleOf<wholeBelow>>},
        {"ceil", unary<wholeAbove>},
        {"ceil", binary<multipleOf<wholeAbove>>},
        {"mround", binary<multipleOf<wholeBy<Nearest>>>},
        {"round", unary<wholeBy<Nearest>>},
        {"round", binary<roundedTo<Nearest>>},
        {"roundup", binary<roundedTo<AwayFromZero>>},
        {"rounddown", unary<wholeBy<TowardsZero>>},
        {"rounddown", binary<roundedTo<TowardsZero>>},
        {"min", folded<[](double x, double y) { return std::min(x, y); }>},
        {"max", folded<[](double x, double y) { return std::max(x, y); }>},
        {"sum", folded<decimalSum>},
        {"product", folded<std::multiplies<>{}>},
        {"mean", +[](const double* values, int count) { return folded<decimalSum>(values, count) / count; }},
        {"median", ofAll<[](const std::vector<double>& values) { return quantile(values, 0.5); }>},
        {"stdev", ofAll<[](const std::vector<double>& values) { return summarize(values).deviation; }>},
        // Bare words would hide a column of that name.
        {"pi", +[] { return std::numbers::pi; }}};
}

std::vector<RowFunction> functionsOfStamps() {
    return {
        {"second", unary<[](double x) { return std::floor(remainderOf(x, 60)); }>},
        {"minute", unary<[](double x) { return std::floor(remainderOf(x, 3600) / 60); }>},
        {"hour", unary<[](double x) { return std::floor(remainderOf(x, secondsPerDay) / 3600); }>},
        {"day", unary<partOfDate<&QDate::day>>},
        {"weekday", unary<partOfDate<&QDate::dayOfWeek>>},
        {"weekday", binary<weekdayOf>},
        {"month", unary<partOfDate<&QDate::month>>},
        {"year", unary<partOfDate<&QDate::year>>},
        {"date", ternary<stampOfDate>},
        {"time", ternary<[](double hours, double minutes, double seconds) {
             return 3600 * hours + 60 * minutes + seconds;
         }>},
        {"seconds", binary<[](double from, double to) { return secondsBetween(from, to); }>},
        {"minutes", binary<[](double from, double to) { return secondsBetween(from, to) / 60; }>},
        {"hours", binary<[](double from, double to) { return secondsBetween(from, to) / 3600; }>},
        {"days", binary<[](double from, double to) { return secondsBetween(from, to) / secondsPerDay; }>}};
}

std::vector<RowFunction> functionsOfTests() {
    return {{"if", chosen},
            {"and", foldedTests<both>},
            {"or", foldedTests<either>},
            {"not", unary<isFalse>},
            {"true", +[] { return 1.0; }},
            {"false", +[] { return 0.0; }},
            {"oneof", isAmong},
            {"isgap", +[](double x) { return std::isnan(x) ? 1.0 : 0.0; }},
            {"ifgap", +[](double x, double otherwise) { return std::isnan(x) ? otherwise : x; }},
            {"gap", +[] { return missingValue; }}};
}

}  // namespace

const std::vector<RowFunction>& rowFunctions() {
    static const auto functions = concatenated<RowFunction>(
        {operators(), functionsOfNumbers(), functionsOfStamps(), functionsOfTests()});
    return functions;
}

}  // namespace covaria::prepare
