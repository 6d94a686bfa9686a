#include "core/present/structure/column_views.h"

#include "core/base/clustering.h"
#include "core/base/statistics.h"
#include "core/document/histogram.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::present {

namespace {

constexpr double strongCorrelation = 0.7;  ///< About half of the variance is shared.

/// Each column's strongest correlation, in size, with another of them.
std::vector<double> strongestCorrelations(const Matrix& correlations, const Indices& columns) {
    std::vector<double> strongest(columns.size(), 0.0);
    for (Index k = 0; k < std::ssize(columns); ++k) {
        for (const Index other : columns) {
            strongest[k] =
                std::max(strongest[k], other == columns[k] ? 0 : std::abs(correlations(other, columns[k])));
        }
    }
    return strongest;
}

MapPlot correlationMap(const QString& title, const QStringList& names, const Matrix& correlations,
                       const Indices& columns) {
    MapPlot map{title, Tr::tr("Correlation"), {}, {}, MapPlot::Scale::Correlation};
    for (const Index j : columns) {
        map.columns << names[j];
        for (const Index i : columns) {
            map.values.push_back(static_cast<float>(correlations(i, j)));
        }
    }
    map.rows = map.columns;
    return map;
}

/// Past a pixel for each, the columns with the strongest correlations stand for all.
Indices mappedColumns(const Matrix& correlations, const Indices& columns,
                      const std::vector<double>& strongest) {
    Indices order = descendingOrder(std::ssize(columns), [&](Index k) { return strongest[k]; });
    order.resize(std::min<Index>(std::ssize(order), 500));
    std::ranges::sort(order);
    const Indices kept = elementsAt(columns, order);
    return elementsAt(kept, clusteredOrder(correlations(kept, kept).cwiseAbs()));
}

XyPlot beforeAndAfter(const std::vector<double>& before, const std::vector<double>& after) {
    Series all = histogram(before, 0, 1, 20);
    all.name = Tr::tr("All columns");
    all.hue = Hue::Grey;
    Series free = histogram(after, 0, 1, 20);
    free.name = Tr::tr("Free columns");
    free.stroke = Stroke::Solid;
    return {Tr::tr("Correlations with and without redundant columns"),
            {Tr::tr("A column's strongest correlation"), false, false, {0, 1}},
            {Tr::tr("Columns"), false, true, {0}},
            {all, free}};
}

XyPlot r2Histogram(const std::vector<correg::SubRegression>& subRegressions) {
    Series series = histogram(mapped(subRegressions, &correg::SubRegression::r2), 0, 1, 20);
    series.hue = Hue::Orange;
    return {Tr::tr("How well the sub-regressions fit"),
            {Tr::tr("R²"), false, false, {0, 1}},
            {Tr::tr("Sub-regressions"), false, true, {0}},
            {series}};
}

double shareBelow(const correg::Mixture& mixture, double value) {
    double share = 0;
    for (const kernels::GaussianComponent& c : mixture.components) {
        share += c.weight * normalCdf((value - c.mean) / std::sqrt(c.variance));
    }
    return share;
}

XyPlot mixturePlot(const QString& name, std::span<const double> values, const correg::Mixture& mixture) {
    const Summary summary = summarize(values);
    const auto count = static_cast<double>(summary.count);
    const Index bins = std::clamp<Index>(std::lround(1.5 * std::sqrt(count)), 8, 40);
    const double width = (summary.maximum - summary.minimum) / static_cast<double>(bins - 1);
    Series bars = histogram(values, summary.minimum - width / 2, summary.maximum + width / 2, bins);
    bars.hue = Hue::Grey;
    // The count expected in a bin around each point, since the density of a stuck value would dwarf all else.
    Series curve;
    for (Index step = -4; step <= 4 * bins; ++step) {
        const double at = summary.minimum + width * static_cast<double>(step) / 4;
        curve.x.push_back(at);
        curve.y.push_back(count *
                          (shareBelow(mixture, at + width / 2) - shareBelow(mixture, at - width / 2)));
    }
    return {name,
            {Tr::tr("%Ln {component|components}", nullptr, std::ssize(mixture.components))},
            {Tr::tr("Rows"), false, true, {0}},
            {bars, curve}};
}

}  // namespace

Document correlationViews(const QStringList& names, const correg::FoundStructure& found) {
    const Matrix& correlations = found.evidence.moments.correlations;
    Indices columns = indicesWhere(names.size(), [&](Index j) { return !found.evidence.isInert(j); });
    if (columns.size() < 2) {
        return {};
    }
    const std::vector<double> before = strongestCorrelations(correlations, columns);
    Indices shown = mappedColumns(correlations, columns, before);
    MapPlot map = correlationMap(shown.size() < columns.size()
                                     ? Tr::tr("The %1 most correlated columns, clustered").arg(shown.size())
                                     : Tr::tr("All columns, clustered"),
                                 names, correlations, shown);
    Document document;
    document.addHeading(Tr::tr("Correlations"));
    if (found.subRegressions.empty()) {
        document.addPlots(std::move(map));
        return document;
    }
    const auto redundant = [&](Index j) { return !found.structure[j].empty(); };
    std::erase_if(columns, redundant);
    std::erase_if(shown, redundant);
    const std::vector<double> after = strongestCorrelations(correlations, columns);
    const auto strong = [](const std::vector<double>& values) {
        return std::ranges::count_if(values, [](double value) { return value > strongCorrelation; });
    };
    document.addText(Tr::tr("%Ln {column has|columns have} a correlation above %1 with another column. Once "
                            "the redundant columns are removed, that count is %2.",
                            nullptr, strong(before))
                         .arg(formatNumber(strongCorrelation), formatCount(strong(after))));
    document.addPlots(std::move(map));
    if (!shown.empty()) {
        std::get<PlotRow>(document.blocks.back())
            .plots.emplace_back(
                correlationMap(Tr::tr("Without the redundant columns"), names, correlations, shown));
    }
    document.addPlots(beforeAndAfter(before, after), r2Histogram(found.subRegressions));
    return document;
}

Document mixtureViews(const QStringList& names, const Matrix& x, const correg::Evidence& evidence) {
    Indices order = indicesWhere(x.cols(), [&](Index j) { return !evidence.isInert(j); });
    if (order.empty()) {
        return {};
    }
    std::ranges::stable_sort(order, {}, [&](Index j) {
        return evidence.marginalBic[j] -
               correg::gaussianBic(static_cast<double>(x.rows()),
                                   std::pow(evidence.moments.scales.deviations[j], 2));
    });
    PlotGallery gallery{
        mapped(order, [&](Index j) { return mixturePlot(names[j], columnOf(x, j), evidence.mixtures[j]); })};
    const Index mixed =
        std::ranges::count_if(order, [&](Index j) { return evidence.mixtures[j].components.size() > 1; });
    Document document;
    document.addHeading(Tr::tr("Distributions"));
    document.addText(
        Tr::tr("Each column is fitted by a mixture of normal distributions, and %Ln of the %1 {needs|need} "
               "more than one. Several components can indicate different operating points, outliers or a "
               "stuck sensor. The columns that are furthest from normal come first.",
               nullptr, mixed)
            .arg(formatCount(std::ssize(order))));
    document.blocks.emplace_back(std::move(gallery));
    return document;
}

}  // namespace covaria::present
