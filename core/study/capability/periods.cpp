#include "core/study/capability/periods.h"

#include "core/io/import_settings.h"
#include "core/study/row_periods.h"
#include "core/study/source_reading.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::study {

namespace {

/// A moving range needs two readings, and a test between periods a few more.
constexpr Index leastRowsOfPeriod = 5;

/// More could not be told apart on one chart.
constexpr Index mostPeriods = 12;

rows::Timeline timelineOfResponse(const Table& table, Index response, std::optional<Index> stamps) {
    return rows::findTimeline(table, {response}, {}, stamps);
}

/// Of the places in the axis that are `wanted`.
Period periodAmong(const QString& name, const Table& table, Index response, const views::TimeAxis& time,
                   const std::function<bool(Index)>& wanted) {
    const Indices places = indicesWhere(std::ssize(time.rows), [&](Index place) {
        return wanted(place) && !std::isnan(table.columns[response].values[time.rows[place]]);
    });
    if (std::ssize(places) < leastRowsOfPeriod) {
        throw dataError(
            Tr::tr("%1 has %Ln {value|values} of %2, and at least %3 are needed.", nullptr,
                   std::ssize(places))
                .arg(quoted(name), quoted(table.columns[response].name), formatCount(leastRowsOfPeriod)));
    }
    return {name, &table, elementsAt(time.rows, places),
            time.track.axis.time == Axis::Time::Dates ? elementsAt(time.track.values, places)
                                                      : std::vector<double>()};
}

}  // namespace

OptionSpecs periodOptionSpecs() {
    return {OptionSpec::column("periods", Tr::tr("Period column"),
                               Tr::tr("The column that says which period each row belongs to, such as before "
                                      "or after a change. The last period is compared with the first.")),
            periodOption("after", Tr::tr("After the change"),
                         Tr::tr("The rows after a change, to compare with those before them."))
                .asOptional(),
            OptionSpec::file("after-file", Tr::tr("File after the change"),
                             Tr::tr("A later export, to compare with the table at hand."))};
}

PeriodList::PeriodList(const AnalysisRequest& request, Index response, const RunContext& context) {
    const Table& table = request.table;
    const Settings& settings = request.settings;
    if (std::ranges::count_if(periodOptionSpecs(),
                              [&](const OptionSpec& option) { return settings.has(option.key); }) > 1) {
        throw usageError(Tr::tr(
            "Define before and after in one way only: by a column, by rows or dates, or by a second file."));
    }
    timeline = timelineOfResponse(table, response,
                                  settings.has("time") ? std::optional(table.indexOf(settings.text("time")))
                                                       : std::nullopt);
    const views::TimeAxis time(table, timeline, timeline.order);
    const auto add = [&](const QString& name, const std::function<bool(Index)>& wanted) {
        periods.push_back(periodAmong(name, table, response, time, wanted));
    };
    const auto all = [](Index) { return true; };
    if (settings.has("periods")) {
        const Column& labels = table.columns[table.indexOf(settings.text("periods"))];
        std::vector<double> seen;
        for (const Index row :
             without(time.rows, [&](Index one) { return std::isnan(labels.values[one]); })) {
            if (const double label = labels.values[row];
                std::ranges::count(seen, label) == 0 && std::ssize(seen) <= mostPeriods) {
                seen.push_back(label);
            }
        }
        if (seen.size() < 2 || std::ssize(seen) > mostPeriods) {
            throw dataError(Tr::tr("The period column %1 must have from 2 to %2 different values.")
                                .arg(quoted(labels.name), formatCount(mostPeriods)));
        }
        // Without stamps, the later rows may have been pasted first.
        std::ranges::stable_partition(seen, [&](double label) {
            return !QStringList{"after", "post", "après"}.contains(labels.withValues({label}).text(0),
                                                                   Qt::CaseInsensitive);
        });
        for (const double label : seen) {
            add(labels.withValues({label}).text(0),
                [&](Index place) { return labels.values[time.rows[place]] == label; });
        }
    } else if (settings.has("after")) {
        const std::pair<Index, Index> after = periodOf(settings, "after", time);
        add(Tr::tr("Before"), [&](Index place) { return place < after.first; });
        add(Tr::tr("After"), [&](Index place) { return place >= after.first && place < after.second; });
    } else if (settings.has("after-file")) {
        add(Tr::tr("Before"), all);
        laterTable = readSource(settings.text("after-file"), io::settingsForSecondFile(request.reading),
                                context, Checksum::Skipped)
                         .table;
        const Column& earlier = table.columns[response];
        const Index own = laterTable->indexOf(earlier.name);
        if (const Column& later = laterTable->columns[own];
            (later.kind == ColumnKind::Text) != (earlier.kind == ColumnKind::Text) ||
            unitsDiffer(later.unit, earlier.unit)) {
            throw dataError(
                Tr::tr("%1 has another type or another unit in %2, so the two cannot be compared.")
                    .arg(quoted(earlier.name), laterTable->name));
        }
        const rows::Timeline later = timelineOfResponse(
            *laterTable, own, settings.has("time") ? laterTable->find(settings.text("time")) : std::nullopt);
        periods.push_back(periodAmong(Tr::tr("After"), *laterTable, own,
                                      views::TimeAxis(*laterTable, later, later.order), all));
    } else {
        add(table.name, all);
    }
}

}  // namespace covaria::study
