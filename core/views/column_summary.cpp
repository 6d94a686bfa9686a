#include "core/views/column_summary.h"

#include "core/base/statistics.h"
#include "core/document/histogram.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::views {

QStringList columnFacts(const Column& column) {
    const Summary summary = summarize(column.values);
    QStringList facts{labelled(Tr::tr("Type"), kindLabel(column.kind)),
                      labelled(Tr::tr("Values"), formatCount(summary.count)),
                      labelled(Tr::tr("Missing"), formatCount(std::ssize(column.values) - summary.count))};
    if (!column.description.isEmpty()) {
        facts.prepend(column.description);
    }
    if (summary.count > 0 && column.kind == ColumnKind::Numeric) {
        facts << labelled(Tr::tr("Mean"), formatNumber(summary.mean))
              << labelled(Tr::tr("Standard deviation"), formatNumber(summary.deviation))
              << labelled(Tr::tr("Median"), formatNumber(quantile(observedValues(column.values), 0.5)))
              << Tr::tr("From %1 to %2").arg(formatNumber(summary.minimum), formatNumber(summary.maximum));
    } else if (summary.count > 0 && column.kind == ColumnKind::DateTime) {
        facts << Tr::tr("From %1 to %2")
                     .arg(dateTimeText(summary.minimum, column.timeOnly),
                          dateTimeText(summary.maximum, column.timeOnly));
    } else if (column.kind == ColumnKind::Text) {
        facts << labelled(Tr::tr("Categories"), formatCount(column.levels.size()));
    }
    return facts;
}

Plot columnPlot(const Column& column) {
    std::vector<double> values = observedValues(column.values);
    const Summary summary = summarize(values);
    if (column.kind == ColumnKind::Numeric || column.kind == ColumnKind::DateTime) {
        const bool dates = column.kind == ColumnKind::DateTime;
        const auto placed = [&](double value) {
            return dates ? (value - summary.minimum) / secondsPerDay : value;
        };
        std::ranges::transform(values, values.begin(), placed);
        XyPlot plot{column.name, Axis{dates ? Tr::tr("Days from the first") : column.unit},
                    Axis{Tr::tr("Rows"), false, true, {0}}};
        if (summary.minimum < summary.maximum && summary.maximum - summary.minimum < 1e300) {
            plot.series = {histogram(values, placed(summary.minimum), placed(summary.maximum),
                                     std::clamp<Index>(summary.count / 8, 5, 40))};
        }
        return plot;
    }
    const QStringList levels = column.kind == ColumnKind::Text ? column.levels : QStringList{"false", "true"};
    BarPlot plot{column.name, Axis{Tr::tr("Rows"), false, true}};
    plot.bars = mapped(levels, [](const QString& level) { return BarPlot::Bar{level}; });
    for (const double value : values) {
        ++plot.bars[static_cast<Index>(value)].value;
    }
    std::ranges::stable_sort(plot.bars, std::greater(), &BarPlot::Bar::value);
    plot.bars.resize(std::min<std::size_t>(plot.bars.size(), 5));
    return plot;
}

}  // namespace covaria::views
