#include "core/present/missing/filled_cells.h"

#include "core/base/statistics.h"
#include "core/data/row_numbers.h"
#include "core/study/imputation.h"
#include "core/study/imputation_choice.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace covaria::present {

namespace {

ResultTable methodTable(const missing::GapChoice& choice) {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("Errors on the hidden cells"),
                      {{Tr::tr("Method"), Format::Text},
                       {Tr::tr("Squared error"), Format::Number,
                        Tr::tr("The mean squared error on known cells that were hidden as a test, in units "
                               "of each column's variance. Lower is better.")},
                       {Tr::tr("Inside the 95% interval"), Format::Percent,
                        Tr::tr("The share of the hidden cells that lie inside their 95% interval, before the "
                               "chosen method's intervals are widened to cover 95%.")},
                       {Tr::tr("Used"), Format::Text}}};
    for (const missing::Recovery& trial : choice.trials) {
        table.rows.push_back({study::gapMethodChoice(trial.method).label, trial.meanSquaredError(),
                              trial.coverage(),
                              trial.method == choice.plan.method ? Tr::tr("yes") : QString()});
    }
    return table;
}

XyPlot guessPlot(const missing::Recovery& recovery) {
    const Series cells{.stroke = Stroke::Points,
                       .x = mapped(recovery.cells, &missing::HiddenCell::truth),
                       .y = mapped(recovery.cells, &missing::HiddenCell::guess)};
    const auto [low, high] = std::ranges::minmax(cells.x);
    return {Tr::tr("Hidden cells, in standard deviations"),
            {Tr::tr("True value")},
            {Tr::tr("Estimated value")},
            {cells,
             {Tr::tr("Perfect estimate"), Hue::Ink, Stroke::Dashed, {low, high}, {low, high}},
             {Tr::tr("Column mean"), Hue::Orange, Stroke::Dotted, {low, high}, {0, 0}}}};
}

BarPlot columnRecoveryPlot(const Design& design, const missing::Recovery& recovery) {
    struct Sums {
        Index cells = 0;
        double error = 0;
        double ofMean = 0;
    };
    std::vector<Sums> sums(design.terms.width());
    for (const missing::HiddenCell& cell : recovery.cells) {
        ++sums[cell.column].cells;
        sums[cell.column].error += std::pow(cell.guess - cell.truth, 2);
        sums[cell.column].ofMean += std::pow(cell.truth, 2);
    }
    const Eigen::Array<Index, 1, Eigen::Dynamic> gaps = design.x.array().isNaN().colwise().count();
    Indices order = indicesWhere(std::ssize(sums), [&](Index j) { return sums[j].ofMean != 0; });
    std::ranges::stable_sort(order, std::greater(), [&](Index j) { return gaps[j]; });
    order.resize(std::min<Index>(std::ssize(order), 14));
    BarPlot plot{Tr::tr("Filling error in the columns with most gaps"),
                 {Tr::tr("Error (% of the error of filling with the mean)"), false, false, {100}}};
    for (const Index j : order) {
        plot.bars.push_back({design.terms.column(j).name, 100 * std::sqrt(sums[j].error / sums[j].ofMean), 0,
                             Tr::tr("%Ln hidden {cell|cells}", nullptr, sums[j].cells)});
    }
    return plot;
}

/// A stretch of one column that has some of its gaps.
struct Stretch {
    Index column;  ///< Of the design.
    Index gaps;    ///< In the whole column.
    Index first;
    Index last;
};

std::vector<Stretch> stretchesWithGaps(const Design& design) {
    constexpr Index length = 150;
    std::vector<Stretch> stretches;
    for (Index j = 0; j < design.x.cols(); ++j) {
        const std::span<const double> values = columnOf(design.x, j);
        const auto gap = std::ranges::find_if(values, [](double value) { return std::isnan(value); });
        if (gap != values.end() && !design.terms.column(j).level) {
            const Index last =
                std::min(design.x.rows(), std::max<Index>(gap - values.begin() - 30, 0) + length);
            stretches.push_back(
                {j, design.x.col(j).array().isNaN().count(), std::max<Index>(last - length, 0), last});
        }
    }
    std::ranges::stable_sort(stretches, std::greater(), &Stretch::gaps);
    return stretches;
}

/// The rows that the views show, filled. A table of millions of cells is not filled whole just to be seen.
class FilledRowList {
public:
    FilledRowList(const Design& design, const missing::GapModel& model, const std::vector<Stretch>& stretches,
                  const RunContext& context)
        : rows_(firstIndices(design.x.rows())) {
        if (design.x.size() > 1'000'000) {
            std::vector<bool> shown(rows_.size(), false);
            for (const Stretch& stretch : stretches) {
                std::fill(shown.begin() + stretch.first, shown.begin() + stretch.last, true);
            }
            std::erase_if(rows_, [&](Index row) { return !shown[row]; });
        }
        values_ = model.fill(design.x(rows_, Eigen::indexing::all), context, &deviations_);
    }

    struct Cell {
        double value;
        double deviation;
        double lower;
        double upper;
    };

    const Indices& rows() const { return rows_; }

    Cell cell(Index row, Index j, const study::PlausibleValues& plausible) const {
        const Index position = std::ranges::lower_bound(rows_, row) - rows_.begin();
        const double value = values_(position, j);
        const double deviation = deviations_(position, j);
        return {plausible.nearest(value), deviation, plausible.bounded(value - reach_ * deviation),
                plausible.bounded(value + reach_ * deviation)};
    }

private:
    Indices rows_;
    Matrix values_;
    Matrix deviations_;
    double reach_ = normalQuantile(0.975);
};

XyPlot stretchPlot(const Table& table, const Column& column, const Stretch& stretch,
                   const FilledRowList& filled) {
    const study::PlausibleValues plausible(column);
    Series observed{Tr::tr("Observed"), Hue::Grey, Stroke::Points};
    Series guessed{Tr::tr("Filled"), Hue::Orange, Stroke::Points};
    for (Index row = stretch.first; row < stretch.last; ++row) {
        if (std::isnan(column.values[row])) {
            const FilledRowList::Cell cell = filled.cell(row, stretch.column, plausible);
            guessed.x.push_back(table.sourceRows[row]);
            guessed.y.push_back(cell.value);
            guessed.lower.push_back(cell.lower);
            guessed.upper.push_back(cell.upper);
        } else {
            observed.x.push_back(table.sourceRows[row]);
            observed.y.push_back(column.values[row]);
        }
    }
    return {column.name, {Tr::tr("Row of the file"), false, true}, {column.unit}, {observed, guessed}};
}

}  // namespace

Document recoveryViews(const Design& design, const missing::GapChoice& choice, bool plots) {
    if (choice.trials.empty()) {
        return {};
    }
    Document document;
    document.addHeading(Tr::tr("How well gaps can be filled"));
    document.addTable(methodTable(choice));
    if (plots) {
        document.addPlots(guessPlot(choice.chosen()), columnRecoveryPlot(design, choice.chosen()));
    }
    return document;
}

Document filledCellViews(const Table& table, const Design& design, const missing::GapModel& model,
                         const RunContext& context) {
    const std::vector<Stretch> stretches = stretchesWithGaps(design);
    if (stretches.empty()) {
        return {};
    }
    const FilledRowList filled(design, model, stretches, context);
    using Format = ResultTable::Format;
    ResultTable list{{},
                     {{Tr::tr("Column"), Format::Text},
                      {Tr::tr("Row"), Format::Count},
                      {Tr::tr("Filled with"), Format::Precise},
                      {Tr::tr("Standard deviation"), Format::Number},
                      {Tr::tr("Lower 95%"), Format::Precise},
                      {Tr::tr("Upper 95%"), Format::Precise}}};
    const Index mostPerColumn = std::max<Index>(5000 / std::ssize(stretches), 1);
    PlotGallery gallery;
    Index total = 0;
    for (const Stretch& stretch : stretches) {
        const Column& column = table.columns[design.sources[stretch.column]];
        gallery.plots.push_back(stretchPlot(table, column, stretch, filled));
        const study::PlausibleValues plausible(column);
        Index listed = 0;
        for (const Index row : filled.rows()) {
            if (std::isnan(column.values[row]) && listed++ < mostPerColumn) {
                const FilledRowList::Cell cell = filled.cell(row, stretch.column, plausible);
                list.rows.push_back({column.name, static_cast<double>(table.sourceRows[row]), cell.value,
                                     cell.deviation, cell.lower, cell.upper});
            }
        }
        total += stretch.gaps;
    }
    list.title = std::ssize(list.rows) < total
                     ? Tr::tr("%1 of the %2 filled numbers")
                           .arg(formatCount(std::ssize(list.rows)), formatCount(total))
                     : Tr::tr("The filled numbers");
    list.rowsInReports = 20;
    Document document;
    document.addHeading(Tr::tr("Filled cells"));
    document.addText(Tr::tr(
        "Each plot shows a column around its first gaps. A whisker spans a filled value's 95% interval."));
    document.blocks.emplace_back(std::move(gallery));
    document.addTable(std::move(list));
    return document;
}

QStringList unfillableWarnings(const study::AnalysisRequest& request, const Design& design,
                               const Table& stops) {
    const Table& table = request.table;
    QStringList empty;
    QStringList left;
    for (const Index j : design.setAside()) {
        const Column& column = table.columns[j];
        if (const Index gaps = column.missingCount(); gaps == table.rowCount()) {
            empty << quoted(column.name);
        } else if (gaps > 0 && !study::fillsAsConstant(table, j)) {
            left << quoted(column.name);
        }
    }
    QStringList warnings;
    if (stops.rowCount() > 0) {
        warnings << Tr::tr("The gaps of %Ln {row|rows} were not filled, because the plant or its data logger "
                           "was stopped: %1. To fill them too, keep all rows (--all-rows).",
                           nullptr, stops.rowCount())
                        .arg(rowRanges(stops, firstIndices(stops.rowCount())));
    }
    if (!empty.isEmpty()) {
        warnings << Tr::tr("%Ln {column has|columns have} no value at all, and {stays|stay} empty: %1.",
                           nullptr, empty.size())
                        .arg(formatList(empty));
    }
    if (!left.isEmpty()) {
        warnings << Tr::tr("Dates, identifiers and remarks cannot be estimated, so gaps stay in %1.")
                        .arg(formatList(left));
    }
    if (const std::optional<Index> response = request.roles.response;
        response && table.columns[*response].missingCount() > 0) {
        warnings << Tr::tr("The gaps of the response %1 were not filled, because an estimate there could be "
                           "mistaken for a measurement.")
                        .arg(quoted(table.columns[*response].name));
    }
    std::vector<std::int32_t> blank = table.emptyRows;
    for (Index row = 0; row < design.x.rows(); ++row) {
        if (design.x.row(row).array().isNaN().all()) {
            blank.push_back(table.sourceRows[row]);
        }
    }
    const std::set<std::int32_t> stopped(stops.sourceRows.begin(), stops.sourceRows.end());
    std::erase_if(blank, [&](std::int32_t row) { return stopped.contains(row); });
    std::ranges::sort(blank);
    const QStringList numbers = mapped<QList>(blank, [](Index row) { return QString::number(row); });
    if (!numbers.isEmpty()) {
        warnings << Tr::tr("%Ln {row is|rows are} empty, so {its|their} filled values are only typical of "
                           "each column: {row|rows} %1 of the file.",
                           nullptr, numbers.size())
                        .arg(formatList(numbers));
    }
    return warnings;
}

}  // namespace covaria::present
