#include "core/prepare/formula/earlier.h"

#include "core/prepare/formula/calculator.h"
#include "core/prepare/span_summaries.h"
#include "core/rows/sampling.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {

QStringList functionsOfEarlierRows() {
    return {"previous", "diff", "movmean"};
}

EarlierRows::EarlierRows(const Table& table, const QString& stamps) : starts_(table.rowCount(), 0) {
    const std::optional<Index> column =
        stamps.isEmpty() ? rows::guessStamps(table, {}) : table.indexOf(stamps);
    timeline_ = column ? rows::timelineByStamps(table, *column) : rows::rowsInFileOrder(table);
    secondsInUnit_ = column ? rows::secondsInStamps(table.columns[*column]) : missingValue;
    for (Index place = 1; place < table.rowCount(); ++place) {
        starts_[place] =
            timeline_.stretches[place] == timeline_.stretches[place - 1] ? starts_[place - 1] : place;
    }
}

Indices EarlierRows::placesBack(const Token& reach) const {
    const bool timed = reach.kind == Token::Kind::Duration;
    if (timed && std::isnan(secondsInUnit_)) {
        throw FormulaError(Tr::tr("The rows have no stamps in a known unit. Give a number of rows."), reach,
                           FormulaError::Blame::Data);
    }
    const bool counted = reach.kind == Token::Kind::Number && reach.number == std::floor(reach.number);
    if (!(timed || counted) || reach.number <= 0) {
        throw FormulaError(Tr::tr("How far back must be a whole number of rows, or a time such as 90min."),
                           reach);
    }
    Indices back(starts_.size());
    const auto rows = static_cast<Index>(std::min(reach.number, 1e15));
    for (Index place = 0, reached = -1; place < std::ssize(back); ++place) {
        while (timed && reached + 1 < place &&
               timeline_.times[reached + 1] <= timeline_.times[place] - reach.number / secondsInUnit_) {
            ++reached;
        }
        back[place] = timed ? reached : place - rows;
    }
    return back;
}

std::vector<double> EarlierRows::apply(const QString& function, std::span<const double> values,
                                       const Token& reach) const {
    const Indices back = placesBack(reach);
    const auto ordered =
        mapped(timeline_.order, [&](Index row) { return values[values.size() == 1 ? 0 : row]; });
    if (const auto text = std::ranges::find_if(ordered, [](double value) { return placeOfText(value) >= 0; });
        text != ordered.end() && function != "previous") {
        throw TextAsNumber(placeOfText(*text));
    }
    const bool averages = function == "movmean";
    const bool subtracts = function == "diff";
    // A mean of n rows does not need the row before them. One over a time does, to show that it is complete.
    const Index slack = averages && reach.kind == Token::Kind::Number ? 1 : 0;
    std::vector<Span> spans(back.size());
    for (Index place = 0; place < std::ssize(back); ++place) {
        spans[place] = back[place] + slack >= starts_[place] ? Span{back[place] + 1, place + 1} : Span();
    }
    const SpanSummaries summaries(ordered, {}, averages ? spans : std::vector<Span>());
    std::vector<double> result(back.size(), missingValue);
    for (Index place = 0; place < std::ssize(back); ++place) {
        double& value = result[timeline_.order[place]];
        if (spans[place].size() > 0 && averages) {
            const SpanSummary summary = summaries.over(spans[place]);
            value = summary.count == static_cast<double>(spans[place].size()) ? summary.mean() : missingValue;
        } else if (spans[place].size() > 0) {
            value = subtracts ? ordered[place] - ordered[back[place]] : ordered[back[place]];
        }
    }
    return result;
}

}  // namespace covaria::prepare
