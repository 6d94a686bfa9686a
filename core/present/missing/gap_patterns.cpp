#include "core/present/missing/gap_patterns.h"

#include "core/stats/missing/patterns.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

#include <algorithm>
#include <cmath>

namespace covaria::present {
namespace {

/// The columns that are not ignored, and how many gaps each has.
struct GapCensus {
    std::vector<const Column*> columns;
    Indices gaps;
    Indices gappy;  ///< Positions in `columns`, most gaps first.
    Index total = 0;

    QStringList namesOf(const Indices& some) const {
        return mapped<QList>(some, [&](Index j) { return columns[j]->name; });
    }
};

GapCensus countGaps(const study::AnalysisRequest& request) {
    GapCensus census;
    for (Index j = 0; j < request.table.columnCount(); ++j) {
        if (!request.roles.ignored.contains(j)) {
            census.columns.push_back(&request.table.columns[j]);
            census.gaps.push_back(census.columns.back()->missingCount());
            census.total += census.gaps.back();
        }
    }
    census.gappy = indicesWhere(std::ssize(census.columns), [&](Index j) { return census.gaps[j] > 0; });
    std::ranges::stable_sort(census.gappy, std::greater(), [&](Index j) { return census.gaps[j]; });
    return census;
}

/// Théry 2015, Figure 9.6. Rows are pooled, so that a million of them draw at once.
MapPlot gapMap(const Table& table, const GapCensus& census, const RunContext& context) {
    const Index rows = table.rowCount();
    const Index columns = std::ssize(census.columns);
    const Index bins = std::min(rows, std::clamp<Index>(1'000'000 / columns, 50, 2000));
    const auto firstRow = [&](Index bin) { return bin * rows / bins; };
    MapPlot map{Tr::tr("Where the gaps are"), Tr::tr("Share missing"), Tr::tr("Row of the file"),
                Tr::tr("Column"), MapPlot::Scale::Presence};
    for (Index bin = 0; bin < bins; ++bin) {
        const QString first = formatCount(table.sourceRows[firstRow(bin)]);
        const QString last = formatCount(table.sourceRows[firstRow(bin + 1) - 1]);
        map.rows << (first == last ? first : first + u'–' + last);
    }
    map.values.resize(bins * columns);
    for (Index j = 0; j < columns; ++j) {
        context.throwIfCancelled();
        map.columns << census.columns[j]->name;
        const auto values = census.columns[j]->values.begin();
        for (Index bin = 0; bin < bins && census.gaps[j] > 0; ++bin) {
            const auto gaps = std::count_if(values + firstRow(bin), values + firstRow(bin + 1),
                                            [](double value) { return std::isnan(value); });
            map.values[bin * columns + j] =
                static_cast<float>(gaps) / static_cast<float>(firstRow(bin + 1) - firstRow(bin));
        }
    }
    return map;
}

BarPlot gapShares(const GapCensus& census, Index rows) {
    constexpr Index mostBars = 20;
    BarPlot plot{std::ssize(census.gappy) > mostBars ? Tr::tr("The %1 columns with most gaps").arg(mostBars)
                                                     : Tr::tr("Gaps per column"),
                 {Tr::tr("Missing (% of rows)")},
                 {{{}, Hue::Orange}}};
    for (const Index j : std::span(census.gappy).first(std::min(mostBars, std::ssize(census.gappy)))) {
        plot.bars.push_back({census.columns[j]->name,
                             100 * static_cast<double>(census.gaps[j]) / static_cast<double>(rows), 0,
                             Tr::tr("%Ln {row|rows}", nullptr, census.gaps[j])});
    }
    return plot;
}

MapPlot patternMap(const GapCensus& census, const missing::GapPatterns& patterns) {
    const auto has = [](const missing::GapPattern& pattern, Index j) {
        return std::ranges::binary_search(pattern.columns, j);
    };
    const Indices shown = without(census.gappy, [&](Index j) {
        return std::ranges::none_of(patterns.commonest,
                                    [&](const missing::GapPattern& pattern) { return has(pattern, j); });
    });
    MapPlot map{Tr::tr("Commonest patterns of gaps"), Tr::tr("Share missing"),
                Tr::tr("Rows with the pattern"), Tr::tr("Column"), MapPlot::Scale::Presence};
    map.columns = census.namesOf(shown);
    for (const missing::GapPattern& pattern : patterns.commonest) {
        map.rows << formatCount(pattern.rows);
        for (const Index j : shown) {
            map.values.push_back(has(pattern, j) ? 1 : 0);
        }
    }
    return map;
}

void addPatterns(const GapCensus& census, const missing::GapPatterns& patterns, Index rows,
                 Document& document, QJsonObject& figures) {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("Columns that are missing together (%Ln {pattern|patterns} in all)", nullptr,
                             patterns.distinct),
                      {{Tr::tr("Rows"), Format::Count},
                       {Tr::tr("Share"), Format::Percent},
                       {Tr::tr("Missing columns"), Format::Text}}};
    QJsonArray json;
    for (const missing::GapPattern& pattern : patterns.commonest) {
        const QStringList names = census.namesOf(pattern.columns);
        const auto count = static_cast<double>(pattern.rows);
        table.rows.push_back({count, count / static_cast<double>(rows), formatList(names, 8)});
        json.append(QJsonObject{{"rows", count}, {"columns", QJsonArray::fromStringList(names)}});
    }
    figures["patterns"] = json;
    if (!table.rows.empty()) {
        document.addTable(std::move(table));
    }
}

}  // namespace

Document describeGaps(const study::AnalysisRequest& request, QJsonObject& json, const RunContext& context) {
    const Index rows = request.table.rowCount();
    const GapCensus census = countGaps(request);
    if (census.columns.empty()) {
        throw dataError(Tr::tr("Every column is ignored."));
    }
    const auto values =
        mapped(census.columns, [](const Column* column) { return std::span(column->values); });
    const missing::GapPatterns patterns = missing::findGapPatterns(values, 12, context);
    json = {{"missing", static_cast<double>(census.total)},
            {"complete_rows", static_cast<double>(patterns.completeRows)}};
    Document document;
    const auto share = [&](Index count, Index columns) {
        return formatPercent(static_cast<double>(count) / static_cast<double>(rows * columns));
    };
    if (census.total == 0 && !request.table.emptyRows.empty()) {
        document.addFinding(Tr::tr("Apart from %Ln empty {row|rows}, no value is missing.", nullptr,
                                   std::ssize(request.table.emptyRows)));
    } else if (census.total == 0) {
        document.addFinding(
            Tr::tr("No value is missing: all %Ln {row is|rows are} complete.", nullptr, rows));
    } else {
        const Index worst = census.gappy.front();
        document.addFinding(Tr::tr("%Ln {cell is|cells are} missing (%1), in %2 of %3 columns. %4 of the "
                                   "rows are complete. The column with most gaps is %5 (%6).",
                                   nullptr, census.total)
                                .arg(share(census.total, std::ssize(census.columns)),
                                     formatCount(std::ssize(census.gappy)),
                                     formatCount(std::ssize(census.columns)), share(patterns.completeRows, 1),
                                     quoted(census.columns[worst]->name), share(census.gaps[worst], 1)));
        document.addPlots(gapMap(request.table, census, context));
        document.addPlots(gapShares(census, rows), patternMap(census, patterns));
    }
    addPatterns(census, patterns, rows, document, json);
    context.advance(1);
    return document;
}

}  // namespace covaria::present
