#include "core/prepare/formula/formula.h"

#include "core/data/stack.h"
#include "core/io/import_limits.h"
#include "core/io/values/date_text.h"
#include "core/io/values/stamp_numbers.h"
#include "core/options/options.h"
#include "core/prepare/formula/calculator.h"
#include "core/prepare/formula/doubts.h"
#include "core/prepare/formula/earlier.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>
#include <ranges>

namespace covaria::prepare {
namespace {

using Operands = std::span<const Operand>;

bool looksBack(const Token& token) {
    return token.kind == Token::Kind::Function && functionsOfEarlierRows().contains(token.text);
}

/// Of the call whose opening parenthesis comes first. `length` gets the tokens up to its closing one.
std::vector<Operands> argumentsOf(Operands tokens, Index& length) {
    const Indices delimiters = delimitersOf(mapped(tokens, &Operand::token), 0);
    length = delimiters.back() + 1;
    std::vector<Operands> arguments;
    for (std::size_t k = 1; k < delimiters.size(); ++k) {
        arguments.push_back(tokens.subspan(delimiters[k - 1] + 1, delimiters[k] - delimiters[k - 1] - 1));
    }
    return arguments;
}

EarlierFunction earlierFunctionOf(const Token& name) {
    return static_cast<EarlierFunction>(functionsOfEarlierRows().indexOf(name.text));
}

struct EarlierCall {
    EarlierFunction function = EarlierFunction::Previous;
    Operands subject;
    Token reach;
    std::span<const double> by;
};

/// The arguments are the values, the reach and the column that parts the rows, of which some may be left out.
EarlierCall callOf(const Token& name, std::vector<Operands> arguments) {
    using enum EarlierFunction;
    EarlierCall call{earlierFunctionOf(name)};
    call.reach.number = call.function == MovingRange ? 2 : 1;
    if (call.function != SinceStart || arguments.front().empty()) {
        call.subject = arguments.front();
        arguments.erase(arguments.begin());
    }
    if (!arguments.empty() && arguments.back().size() == 1 &&
        arguments.back()[0].token.kind == Token::Kind::Name) {
        call.by = arguments.back()[0].values;
        arguments.pop_back();
    }
    const bool needsReach =
        call.function == MovingMean || call.function == MovingDeviation || call.function == FirstOrderLag;
    if (call.subject.empty() != (call.function == SinceStart) || arguments.size() > 1 ||
        (arguments.empty() ? needsReach : arguments[0].size() != 1)) {
        const QString start = name.text + (call.function == SinceStart ? "(" : "(x, ");
        throw FormulaError(call.function >= SinceChange
                               ? Tr::tr("Write it as %1 to count rows, or as %2 to count hours.")
                                     .arg(start + "1)", start + "1h)")
                               : Tr::tr("Write it as %1(x, 3) for rows, or as %1(x, 90min).").arg(name.text),
                           name);
    }
    call.reach = arguments.empty() ? call.reach : arguments[0][0].token;
    return call;
}

/// Gives a formula's names their values, and computes its earlier values before the rest.
class Evaluation {
public:
    Evaluation(const Table& table, const Derivation& derivation, const RunContext& context,
               EarlierValues earlier)
        : table_(table), derivation_(derivation), tokens_(tokensOf(derivation.formula)), earlier_(earlier),
          calls_(std::ranges::count_if(tokens_, looksBack)),
          context_(context.part(0, 1 / static_cast<double>(calls_ + 1))) {
        if (calls_ * table.rowCount() > io::limits::cells) {
            throw FormulaError(Tr::tr("The earlier values would take more than %1 cells. Use fewer of them.")
                                   .arg(formatCount(io::limits::cells)),
                               *std::ranges::find_if(tokens_, looksBack));
        }
        for (const Token& token : tokens_) {
            if (const std::optional<Index> j =
                    token.kind == Token::Kind::Name ? table.find(token.text) : std::nullopt) {
                takeColumn(table.columns[*j]);
            }
        }
        levels_ = texts_.size();
        for (Index k = 0; k < std::ssize(tokens_); ++k) {
            settleConstant(k);
        }
    }

    Column run(QStringList& warnings) {
        try {
            Calculated result = evaluate();
            if (result.undefined > 0) {
                warnings << Tr::tr("The result is undefined in %Ln {row|rows}, as after a division by zero, "
                                   "and is a missing value there.",
                                   nullptr, result.undefined);
            }
            for (const Doubt& doubt : doubtsAbout(derivation_.formula, tokens_, table_)) {
                // A stored formula must go on working.
                if (doubt.likely && derivation_.typed) {
                    throw FormulaError(doubt.message, doubt.token);
                }
                warnings << doubt.message;
            }
            warnings.removeDuplicates();
            warnOfAbsentLevels(warnings);
            return columnFrom(std::move(result.values));
        } catch (const TextAsNumber& misuse) {
            throw faultOfText(misuse.place);
        }
    }

private:
    double codeOf(const QString& text) {
        if (!places_.contains(text)) {
            places_[text] = texts_.size();
            texts_ << text;
        }
        return codeOfText(places_[text]);
    }

    void takeColumn(const Column& column) {
        if (columns_.contains(&column)) {
            return;
        }
        bool& reads = column.timeOnly ? readsTimes_ : readsDates_;
        reads = reads || column.kind == ColumnKind::DateTime;
        const auto codes = mapped(column.levels, [&](const QString& level) { return codeOf(level); });
        const auto coded = [&](double value) {
            return codes.empty() || std::isnan(value) ? ordinaryOrGap(value)
                                                      : codes[static_cast<Index>(value)];
        };
        const auto isPlain = [](double value) {
            return std::isnan(value) || !std::isnan(ordinaryOrGap(value));
        };
        if (codes.empty() && std::ranges::all_of(column.values, isPlain)) {
            columns_[&column] = column.values;
        } else {
            columns_[&column] = kept_.emplace_back(mapped(column.values, coded));
        }
    }

    /// The column that the token at that place is compared with, if any.
    const Column* comparedWith(Index k) const {
        for (const Index side : {-1, 1}) {
            if (k + 2 * side >= 0 && k + 2 * side < std::ssize(tokens_) && tokens_[k + side].isTest() &&
                tokens_[k + 2 * side].kind == Token::Kind::Name) {
                const std::optional<Index> j = table_.find(tokens_[k + 2 * side].text);
                return j ? &table_.columns[*j] : nullptr;
            }
        }
        return nullptr;
    }

    /// Beside a date, 20250331 is one too. A category may be typed in another case, as in Excel.
    void settleConstant(Index k) {
        Token& token = tokens_[k];
        const Column* column = token.kind <= Token::Kind::Text ? comparedWith(k) : nullptr;
        const bool alone =
            k + 1 == std::ssize(tokens_) || !QStringList{"+", "-", "*", "/"}.contains(tokens_[k + 1].text);
        if (token.kind == Token::Kind::Number && column != nullptr && column->kind == ColumnKind::DateTime &&
            !column->timeOnly && alone && token.number >= 1e4 && (k < 3 || tokens_[k - 3].text != "-")) {
            token.number =
                std::isnan(io::stampOfNumber(token.number)) ? token.number : io::stampOfNumber(token.number);
        } else if (token.kind == Token::Kind::Text && !places_.contains(token.text) &&
                   (column != nullptr || callsOneOf())) {
            QStringList alike = column != nullptr ? column->levels : texts_;
            alike.removeIf(
                [&](const QString& level) { return level.compare(token.text, Qt::CaseInsensitive) != 0; });
            token.text = alike.size() == 1 ? alike.front() : token.text;
        }
    }

    bool callsOneOf() const { return std::ranges::count(tokens_, "oneof", &Token::text) > 0; }

    /// Between quotation marks there may also stand a date, or a category that is written in digits.
    double valueOfText(const QString& text) {
        if (text.isEmpty() || places_.contains(text)) {
            return text.isEmpty() ? missingValue : codeOf(text);
        }
        const std::optional<io::DateReadings> date = io::parseDate(text.toStdString());
        if (date && (date->timeOnly ? readsTimes_ : readsDates_) && date->dayFirst &&
            date->dayFirst == date->monthFirst) {
            return *date->dayFirst;
        }
        const std::optional<double> number = levels_ == 0 ? ordinaryNumber(text) : std::nullopt;
        return number ? *number : codeOf(text);
    }

    std::span<const double> valuesOf(const Token& token) {
        if (token.kind != Token::Kind::Name) {
            return kept_.emplace_back(1, token.kind == Token::Kind::Text ? valueOfText(token.text)
                                                                         : token.number);
        }
        try {
            return columns_.at(&table_.columns[table_.indexOf(token.text)]);
        } catch (const DataError& error) {
            const bool isLevel = places_.contains(token.text);
            throw FormulaError(
                isLevel ? Tr::tr("%1 is a category, so it goes in quotation marks.").arg(quoted(token.text))
                        : messageOf(error) + u' ' +
                              Tr::tr("A name with spaces or signs goes in square brackets."),
                token, FormulaError::Blame::Data);
        }
    }

    /// What a function would give, had the row's own values lasted.
    std::span<const double> heldValues(EarlierFunction function, std::vector<double> values) {
        using enum EarlierFunction;
        if (function == Previous || function == MovingMean || function == FirstOrderLag) {
            return kept_.emplace_back(std::move(values));
        }
        return kept_.emplace_back(1, function >= SinceChange ? missingValue : 0.0);
    }

    std::span<const double> valuesOfCall(const Token& name, std::vector<Operands> arguments) {
        const EarlierCall call = callOf(name, std::move(arguments));
        std::vector<double> values =
            call.subject.empty()
                ? std::vector{0.0}
                : calculate({call.subject.begin(), call.subject.end()}, table_.rowCount(), context_).values;
        if (earlier_ == EarlierValues::Held) {
            return heldValues(call.function, std::move(values));
        }
        const EarlierRows& rows =
            rows_.try_emplace(call.by.data(), table_, derivation_.stamps, call.by).first->second;
        return kept_.emplace_back(
            rows.apply(call.function, values, call.reach, earlier_ == EarlierValues::Settled));
    }

    Calculated evaluate() {
        std::vector<Operand> operands;
        for (const Token& token : tokens_) {
            if (token.kind == Token::Kind::Function && !formulaFunctions().contains(token.text)) {
                throw FormulaError(Tr::tr("There is no function %1. The functions are: %2.")
                                       .arg(quoted(token.text), formulaFunctions().join(", ")),
                                   token);
            }
            operands.push_back(
                {token, token.kind <= Token::Kind::Name ? valuesOf(token) : std::span<const double>()});
        }
        // From the right, so that a call's arguments hold no other.
        for (Index k = std::ssize(operands) - 1; k >= 0; --k) {
            if (looksBack(operands[k].token)) {
                Index length = 0;
                operands[k].values =
                    valuesOfCall(operands[k].token, argumentsOf(Operands(operands).subspan(k + 1), length));
                operands[k].token.kind = Token::Kind::Name;
                operands.erase(operands.begin() + k + 1, operands.begin() + k + 1 + length);
            }
        }
        return calculate(operands, table_.rowCount(), context_);
    }

    /// A misspelt category would quietly match no row.
    void warnOfAbsentLevels(QStringList& warnings) const {
        const auto compares = [&](Index k) {
            return k >= 0 && k < std::ssize(tokens_) && tokens_[k].kind == Token::Kind::Operator;
        };
        bool listing = false;
        for (Index k = 0; k < std::ssize(tokens_); ++k) {
            const Token& token = tokens_[k];
            listing = token.kind == Token::Kind::Function ? token.text == "oneof"
                                                          : listing && token.kind != Token::Kind::Close;
            if (token.kind == Token::Kind::Text && places_.value(token.text, -1) >= levels_ &&
                (listing || compares(k - 1) || compares(k + 1))) {
                warnings << Tr::tr("No row has the category %1.").arg(quoted(token.text));
            }
        }
    }

    FormulaError faultOfText(Index place) const {
        const QString& text = texts_[place];
        const auto holds = [&](const Token& token) {
            const std::optional<Index> j =
                token.kind == Token::Kind::Name ? table_.find(token.text) : std::nullopt;
            return j ? table_.columns[*j].levels.contains(text)
                     : token.kind == Token::Kind::Text && token.text == text;
        };
        return {
            Tr::tr("%1 is text, and cannot be mixed with numbers. Text can only be compared with text, and a "
                   "date is written as in \"2025-03-31 14:00\".")
                .arg(quoted(text)),
            *std::ranges::find_if(tokens_, holds), FormulaError::Blame::Data};
    }

    Column columnFrom(std::vector<double> values) const {
        const auto text = std::ranges::find_if(values, [](double value) { return placeOfText(value) >= 0; });
        if (text == values.end()) {
            return {.values = std::move(values)};
        }
        QStringList cells;
        for (const double value : values) {
            if (placeOfText(value) < 0 && !std::isnan(value)) {
                throw TextAsNumber(placeOfText(*text));
            }
            cells << texts_.value(placeOfText(value));
        }
        Column column;
        setTexts(column, cells);
        return column;
    }

    const Table& table_;
    const Derivation& derivation_;
    std::vector<Token> tokens_;
    EarlierValues earlier_;
    Index calls_;
    RunContext context_;
    QStringList texts_;  ///< The levels of the columns, and then what only the formula has.
    Index levels_ = 0;
    QHash<QString, Index> places_;
    bool readsDates_ = false;
    bool readsTimes_ = false;
    std::map<const Column*, std::span<const double>> columns_;
    std::deque<std::vector<double>> kept_;
    std::map<const double*, EarlierRows> rows_;  ///< By the values that part them into series.
};

}  // namespace

Column evaluateFormula(const Table& table, const Derivation& derivation, QStringList& warnings,
                       const RunContext& context, EarlierValues earlier) {
    return Evaluation(table, derivation, context, earlier).run(warnings);
}

QStringList formulaFunctions() {
    QStringList names = calculatorFunctions() + functionsOfEarlierRows();
    names.sort();
    return names;
}

bool readsEarlierRows(const QString& formula) {
    return !formula.isEmpty() && std::ranges::any_of(tokensOf(formula), looksBack);
}

bool readsHistory(const QString& formula) {
    return !formula.isEmpty() && std::ranges::any_of(tokensOf(formula), [](const Token& token) {
        return looksBack(token) && earlierFunctionOf(token) > EarlierFunction::MovingMean;
    });
}

bool needsLatestVersion(const QString& formula) {
    const auto isNew = [](const Token& token) {
        static const QStringList earlier =
            QStringLiteral("abs sqrt exp ln log log10 log2 sin cos tan asin acos atan tanh floor ceil sign "
                           "hour weekday month year isgap "
                           "pow mod seconds minutes hours days ifgap min max sum mean round oneof if pi gap "
                           "previous diff movmean")
                .split(u' ');
        return token.respelled || (token.kind == Token::Kind::Function && !earlier.contains(token.text));
    };
    return !formula.isEmpty() && std::ranges::any_of(tokensOf(formula), isNew);
}

QString withColumnRenamed(QString formula, const Table& table, Index column, const QString& name) {
    const std::vector<Token> tokens = tokensOf(formula);
    for (const Token& token : std::views::reverse(tokens)) {
        if (token.kind == Token::Kind::Name && table.find(token.text) == column) {
            formula.replace(token.position, token.length, nameInFormula(name));
        }
    }
    return formula;
}

bool standsAlone(const QString& formula) {
    if (formula.isEmpty()) {
        return false;
    }
    const auto operands = mapped(tokensOf(formula), [](const Token& token) { return Operand{token}; });
    const Token& first = operands.front().token;
    if (looksBack(first) ? earlierFunctionOf(first) <= EarlierFunction::MovingMean ||
                               earlierFunctionOf(first) == EarlierFunction::FirstOrderLag
                         : first.kind != Token::Kind::Function || first.text != "isgap") {
        return false;
    }
    Index length = 0;
    argumentsOf(Operands(operands).subspan(1), length);
    return length + 1 == std::ssize(operands);
}

QString formulaOfFilter(const Edits::Filter& filter, const Table& table) {
    const Column& column = table.columns[table.indexOf(filter.column)];
    const QString name = nameInFormula(column.name);
    QStringList parts =
        column.kind == ColumnKind::Text ? mapped<QList>(filter.levels, textInFormula) : filter.levels;
    if (!parts.isEmpty()) {
        return "oneof(" + name + ", " + parts.join(", ") + u')';
    }
    for (const auto& [sign, bound] : {std::pair(" >= ", filter.low), {" <= ", filter.high}}) {
        if (std::isfinite(bound)) {
            const QString text = column.withValues({bound}).text(0);
            parts << name + sign + (column.kind == ColumnKind::DateTime ? textInFormula(text) : text);
        }
    }
    return parts.isEmpty() ? "not isgap(" + name + u')' : parts.join(" and ");
}

}  // namespace covaria::prepare
