#include "core/rows/resampled_history.h"

#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/rows/sampling.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::rows {
namespace {

constexpr double mostIntervalMismatch = 0.2;  // As a log ratio to the model's; beyond it comes a warning.
constexpr double coarsestLog = 1.5;           // In the table's steps. A coarser log adds nothing to its rows.

Timeline timelineAtInterval(const Table& table, const SamplingInterval& sampling, QStringList& warnings) {
    if (sampling.stamps.isEmpty()) {
        return rowsInFileOrder(table);
    }
    const std::optional<Index> column = table.find(sampling.stamps.first());
    if (column && table.columns[*column].kind != ColumnKind::Text) {
        const Summary stamps = summarize(table.columns[*column].values);
        if (stamps.count > 0) {
            return timelineByStamps(table, *column);
        }
    }
    warnings << Tr::tr("%1 has no time stamps in %2, so its rows are taken to be in time order, %3 apart.")
                    .arg(table.name, quoted(sampling.stamps.first()), sampling.text(1));
    return rowsInFileOrder(table);
}

/// A row of the grid.
struct Entry {
    double time;
    Index row;
    Index stretch = -1;  ///< Only the rows of the finest log know theirs.
};

/// The step of the log in which a time falls. Rounding would put it with the reading that follows.
double stepBefore(double time, const Timeline& log, double step) {
    const auto after = std::ranges::upper_bound(log.times, time);
    if (after == log.times.begin() || !std::isfinite(after[-1])) {
        return time;
    }
    return after[-1] + step * std::floor((time - after[-1]) / step);
}

}  // namespace

ResampledHistory::ResampledHistory(const Table& table, const Indices& columns, const Timeline& timeline,
                                   const std::vector<Stop>& stops, const RunContext& context) {
    findLogs(table, columns, timeline);
    sampling_ = naturalInterval(table, timeline);
    layOut(timeline, stops, context);
}

ResampledHistory::ResampledHistory(const Table& table, const Indices& columns, SamplingInterval sampling,
                                   QStringList& warnings)
    : sampling_(std::move(sampling)) {
    const Timeline timeline = timelineAtInterval(table, sampling_, warnings);
    findLogs(table, columns, timeline);
    const bool hasStep = !logs_.empty() || !std::isnan(timeline.step);
    if (const double steps = hasStep ? naturalInterval(table, timeline).step / sampling_.step : 1;
        std::abs(std::log(steps)) > mostIntervalMismatch) {
        const auto text = [&](double count) {
            return std::isnan(sampling_.seconds) ? formatNumber(count * sampling_.step, 3)
                                                 : sampling_.text(count);
        };
        warnings << Tr::tr("%1 has a row every %2, but the model was fitted to a row every %3. The model's "
                           "delays keep the same duration, but its prediction intervals may not hold.")
                        .arg(logs_.empty() ? table.name : logs_.front().join->file, text(steps), text(1));
    }
    const std::vector<Stop> stops =
        without(findStops(table, Roles(), columns, timeline, RunContext()), [&](const Stop& stop) {
            return sampling_.runsThroughIdling && stop.sign == Stop::Sign::NearZero;
        });
    layOut(timeline, stops, RunContext());
}

void ResampledHistory::findLogs(const Table& table, const Indices& columns, const Timeline& timeline) {
    rowCount_ = table.rowCount();
    for (const Index j : timeline.basis == Timeline::Basis::Stamps ? columns : Indices()) {
        const Lineage& lineage = table.columns[j].lineage;
        const JoinRecord* join = lineage.join.get();
        if (lineage.past == nullptr || std::ranges::count(logs_, join, &Log::join) > 0 ||
            std::ranges::count(timeline.columns, table.find(join->stamps).value_or(-1)) == 0) {
            continue;
        }
        Log log{join, timelineByStamps(*join->log, join->logStamps), rowCount_};
        for (double& time : log.timeline.times) {
            time -= join->clock;
        }
        if (log.timeline.step > 0 && !(log.timeline.step > coarsestLog * timeline.step)) {
            rowCount_ += join->log->rowCount();
            logs_.push_back(std::move(log));
        }
    }
    std::ranges::stable_sort(logs_, {}, [](const Log& log) { return log.timeline.step; });
}

SamplingInterval ResampledHistory::naturalInterval(const Table& table, const Timeline& timeline) const {
    if (logs_.empty()) {
        return samplingIntervalOf(table, timeline);
    }
    SamplingInterval sampling = samplingIntervalOf(*logs_.front().join->log, logs_.front().timeline);
    sampling.stamps = mapped<QList>(timeline.columns, [&](Index j) { return table.columns[j].name; });
    return sampling;
}

void ResampledHistory::layOut(const Timeline& timeline, const std::vector<Stop>& stops,
                              const RunContext& context) {
    if (!logs_.empty()) {
        const Log& finest = logs_.front();
        interleave(timeline,
                   stretchesAtInterval(finest.timeline,
                                       stopsOfLog(*finest.join->log, finest.timeline, context), sampling_));
        return;
    }
    std::vector<double> steps(timeline.order.size());
    for (Index place = 0; place < std::ssize(steps); ++place) {
        steps[place] =
            timeline.times.empty() ? static_cast<double>(place) : timeline.times[place] / sampling_.step;
    }
    grid_ = {timeline.order, steps, stretchesAtInterval(timeline, stops, sampling_)};
}

void ResampledHistory::interleave(const Timeline& timeline, const Indices& stretchesOfFinest) {
    std::vector<Entry> entries;
    entries.reserve(rowCount_);
    for (const Log& log : logs_) {
        for (Index place = 0; place < std::ssize(log.timeline.order); ++place) {
            entries.push_back({log.timeline.times[place], log.firstRow + log.timeline.order[place],
                               &log == logs_.data() ? stretchesOfFinest[place] : -1});
        }
    }
    for (Index place = 0; place < std::ssize(timeline.order); ++place) {
        entries.push_back({stepBefore(timeline.times[place], logs_.front().timeline, sampling_.step),
                           timeline.order[place]});
    }
    std::ranges::stable_sort(entries, {}, &Entry::time);

    Indices order(rowCount_);
    std::vector<double> steps(rowCount_);
    Indices stretches(rowCount_);
    Entry lastReading{-infinity, 0};
    for (Index place = 0, stretch = 0; place < rowCount_; ++place) {
        const Entry& entry = entries[place];
        const bool continues = entry.stretch >= 0 ? entry.stretch == lastReading.stretch
                                                  : entry.time - lastReading.time <= sampling_.longestStep;
        stretch += continues ? 0 : 1;
        lastReading = entry.stretch >= 0 ? entry : lastReading;
        order[place] = entry.row;
        steps[place] = entry.time / sampling_.step;
        stretches[place] = stretch;
    }
    grid_ = {std::move(order), steps, stretches};
}

std::vector<double>
ResampledHistory::valuesOf(const Column& column,
                           const std::function<std::vector<double>(const Column&)>& read) const {
    const auto log = std::ranges::find(logs_, column.lineage.join.get(), &Log::join);
    const bool logged = log != logs_.end() && column.lineage.past != nullptr;
    std::vector<double> own = read(logged ? *column.lineage.past : column);
    if (logs_.empty()) {
        return own;
    }
    std::vector<double> values(rowCount_, missingValue);
    std::ranges::copy(own, values.begin() + (logged ? log->firstRow : 0));
    return values;
}

}  // namespace covaria::rows
