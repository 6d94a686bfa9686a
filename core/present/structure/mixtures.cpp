#include "core/present/structure/mixtures.h"

#include "core/base/statistics.h"
#include "core/document/histogram.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria {

namespace {

double shareBelow(const Mixture& mixture, double value) {
    double share = 0;
    for (const kernels::GaussianComponent& c : mixture.components) {
        share += c.weight * normalCdf((value - c.mean) / std::sqrt(c.variance));
    }
    return share;
}

XyPlot mixturePlot(const QString& name, std::span<const double> values, const Mixture& mixture) {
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

Document mixtureViews(const QStringList& names, const Matrix& x, const Evidence& evidence) {
    Indices order = firstIndices(x.cols());
    std::erase_if(order, [&](Index j) { return evidence.isInert(j); });
    if (order.empty()) {
        return {};
    }
    std::ranges::stable_sort(order, {}, [&](Index j) {
        return evidence.marginalBic[j] -
               gaussianBic(static_cast<double>(x.rows()), std::pow(evidence.moments.scales.deviations[j], 2));
    });
    PlotGallery gallery;
    for (const Index j : order) {
        gallery.plots.push_back(mixturePlot(names[j], columnOf(x, j), evidence.mixtures[j]));
    }
    const Index mixed =
        std::ranges::count_if(order, [&](Index j) { return evidence.mixtures[j].components.size() > 1; });
    Document document;
    document.addHeading(Tr::tr("Distributions"));
    document.addText(Tr::tr("Each column is fitted by a mixture of bell curves, and %Ln of the %1 "
                            "{needs|need} more than one. Several can mean "
                            "operating points, outliers or a stuck sensor. The least bell-shaped come first.",
                            nullptr, mixed)
                         .arg(formatCount(std::ssize(order))));
    document.blocks.emplace_back(std::move(gallery));
    return document;
}

}  // namespace covaria
