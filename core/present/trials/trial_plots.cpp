#include "core/present/trials/trial_plots.h"

#include "core/base/statistics.h"
#include "core/document/contours.h"
#include "core/present/trials/trial_words.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::present {

namespace {

using experiments::EffectTest;

constexpr Index pointsOfCurve = 25;
constexpr Index nodesOfContours = 41;
constexpr Index aboutContours = 7;
constexpr std::size_t mostInteractionPlots = 6;

Axis axisOfFactor(const study::TrialFactor& factor) {
    return {.label = factor.label(), .levels = factor.levels};
}

/// The levels, or points from one end to the other.
Vector settingsAlong(const study::TrialFactor& factor, Index points) {
    return Vector::LinSpaced(factor.isCategory() ? factor.levels.size() : points, factor.coded(factor.low),
                             factor.coded(factor.high));
}

std::vector<double> inUnits(const study::TrialFactor& factor, const Vector& settings) {
    return mapped(toStdVector(settings), [&](double setting) { return factor.decoded(setting); });
}

/// Its main effect and any active square, whether or not the factor is in the model.
Vector mainEffectLine(const study::TrialReading& reading, Index f, const Vector& along) {
    const experiments::Layout& layout = reading.trial.layout;
    Matrix settings = Matrix::Zero(along.size(), layout.settings.cols());
    settings.col(f) = along;
    Vector heights = Vector::Constant(along.size(), reading.y.mean());
    for (const EffectTest& test : reading.tested.tests) {
        if (test.effect == experiments::Effect{f} ||
            (test.effect == experiments::Effect{f, f} && test.isCredited())) {
            const std::vector<experiments::Contrast> contrasts =
                experiments::contrastsOf({test.effect}, layout.levels);
            heights.array() +=
                experiments::modelMatrix(contrasts, settings).lazyProduct(test.coefficients).array() -
                experiments::modelMatrix(contrasts, layout.settings).lazyProduct(test.coefficients).mean();
        }
    }
    return heights;
}

XyPlot interactionPlot(const study::TrialReading& reading, Index f, Index g) {
    const study::TrialFactor& across = reading.factors[f];
    const study::TrialFactor& other = reading.factors[g];
    XyPlot plot{Tr::tr("Interaction of %1 and %2").arg(across.name, other.name),
                axisOfFactor(across),
                {reading.design.response.label()}};
    const Vector along = settingsAlong(across, pointsOfCurve);
    for (const double setting : settingsAlong(other, 2)) {
        const Index line = std::ssize(plot.series);
        plot.series.push_back(
            {other.name + " = " + other.text(other.decoded(setting)), groupHue(line), groupStroke(line),
             inUnits(across, along),
             toStdVector(meansAt(reading, {f, g},
                                 experiments::sideBySide(along, Vector::Constant(along.size(), setting))))});
    }
    return plot;
}

}  // namespace

Vector meansAt(const study::TrialReading& reading, const Indices& factors, const Matrix& settings) {
    Matrix runs = reading.trial.layout.settings;
    return Vector::NullaryExpr(settings.rows(), [&](Index row) {
        runs(Eigen::indexing::all, factors).rowwise() = settings.row(row);
        return reading.model.predict(runs).mean();
    });
}

BarPlot trialEffectsPlot(const study::TrialReading& reading, Index most) {
    BarPlot plot{
        Tr::tr("Effects, with their 95% intervals"),
        {Tr::tr("Change in %1, from low to high").arg(reading.design.response.label())},
        {{Tr::tr("Clear"), Hue::Blue}, {Tr::tr("Probable"), Hue::Sky}, {Tr::tr("May be noise"), Hue::Grey}}};
    for (const EffectTest* test : reading.testsBySize()) {
        const bool judged = std::isfinite(test->change.margin);
        const Index kind = std::min<Index>(
            static_cast<Index>(EffectTest::Strength::Clear) - static_cast<Index>(test->strength), 2);
        if (std::ssize(plot.bars) < most) {

            plot.bars.push_back({chainName(reading.factors, *test),
                                 test->change.value,
                                 kind,
                                 {},
                                 judged ? test->change.lower() : missingValue,
                                 judged ? test->change.upper() : missingValue});
        }
    }
    return plot;
}

PlotGallery mainEffectPlots(const study::TrialReading& reading) {
    PlotGallery gallery;
    const std::vector<std::int32_t> rows = elementsAt(reading.table.sourceRows, reading.rowOfRun);
    for (const Index f : descendingOrder(std::ssize(reading.factors), [&](Index g) {
             return std::pair(reading.verdicts[g].verdict == drivers::Verdict::Driver,
                              reading.verdicts[g].size);
         })) {
        const study::TrialFactor& factor = reading.factors[f];
        const Vector along = settingsAlong(factor, pointsOfCurve);
        const bool acts = reading.verdicts[f].verdict == drivers::Verdict::Driver;
        gallery.plots.push_back({.title = factor.name,
                                 .x = axisOfFactor(factor),
                                 .y = {.label = reading.design.response.label(),
                                       .mustShow = {reading.y.minCoeff(), reading.y.maxCoeff()}},
                                 .series = {{.hue = Hue::Grey,
                                             .stroke = Stroke::Points,
                                             .x = inUnits(factor, reading.trial.layout.settings.col(f)),
                                             .y = toStdVector(reading.y),
                                             .sourceRows = rows},
                                            {{},
                                             acts ? Hue::Blue : Hue::Ink,
                                             acts ? Stroke::Solid : Stroke::Dashed,
                                             inUnits(factor, along),
                                             toStdVector(mainEffectLine(reading, f, along))}},
                                 .flat = true});
    }
    return gallery;
}

std::vector<Plot> interactionPlots(const study::TrialReading& reading) {
    std::vector<Plot> plots;
    for (const EffectTest* test : reading.testsBySize()) {
        const experiments::Effect& pair = test->effect;
        // Two components of a mixture cannot both be held.
        if (test->isCredited() && pair.front() != pair.back() && !reading.trial.mixture.holds(pair[0]) &&
            !reading.trial.mixture.holds(pair[1]) && plots.size() < mostInteractionPlots) {
            const bool swaps =
                reading.factors[pair[0]].isCategory() && !reading.factors[pair[1]].isCategory();
            plots.emplace_back(interactionPlot(reading, pair[swaps ? 1 : 0], pair[swaps ? 0 : 1]));
        }
    }
    return plots;
}

std::optional<XyPlot> halfNormalPlot(const study::TrialReading& reading) {
    std::vector<const EffectTest*> tests = without(
        reading.testsBySize(), [](const EffectTest* test) { return std::isinf(test->change.margin); });
    if (std::ssize(tests) < experiments::leastLenthContrasts - 1) {
        return std::nullopt;
    }
    std::ranges::sort(tests, std::greater(), &EffectTest::ratio);
    const auto count = static_cast<double>(tests.size());
    const auto quantileAt = [&](double rank) { return normalQuantile(1 - (rank + 0.5) / (2 * count)); };
    XyPlot plot{Tr::tr("Half-normal plot"),
                {Tr::tr("Half-normal quantile")},
                {Tr::tr("Effect, in standard errors")},
                {{Tr::tr("Noise alone"), Hue::Grey, Stroke::Dashed, {0, quantileAt(0)}, {0, quantileAt(0)}},
                 {{}, Hue::Grey, Stroke::Points}}};
    for (double rank = 0; const EffectTest* test : tests) {
        const Index named = std::ssize(plot.series) - 2;
        const bool isNamed = test->isActive() && named < static_cast<Index>(Hue::Grey);
        Series& points = isNamed ? plot.series.emplace_back(Series{chainName(reading.factors, *test),
                                                                   groupHue(named), Stroke::Points})
                                 : plot.series[1];
        points.x.push_back(quantileAt(rank++));
        points.y.push_back(test->ratio);
    }
    return plot;
}

std::optional<XyPlot> contourPlot(const study::TrialReading& reading, const capability::Limits& limits) {
    const Indices amounts = without(reading.factorsWith(drivers::Verdict::Driver), [&](Index f) {
        return reading.factors[f].isCategory() || reading.trial.mixture.holds(f);
    });
    if (amounts.size() < 2) {
        return std::nullopt;
    }
    const Indices pair{amounts[0], amounts[1]};
    const study::TrialFactor& across = reading.factors[pair[0]];
    const study::TrialFactor& upwards = reading.factors[pair[1]];
    const Vector along = settingsAlong(across, nodesOfContours);
    const Matrix nodes = experiments::sideBySide(along.replicate(nodesOfContours, 1),
                                                 along.transpose().replicate(nodesOfContours, 1).reshaped());
    const HeightGrid grid{inUnits(across, along), inUnits(upwards, along),
                          toStdVector(meansAt(reading, pair, nodes))};
    XyPlot plot{Tr::tr("Contours of %1").arg(reading.design.response.label()), axisOfFactor(across),
                axisOfFactor(upwards)};
    const auto draw = [&](double height, QString name, Hue hue, Stroke stroke) {
        for (const Series& line : contourLines(grid, height)) {
            plot.series.push_back({std::exchange(name, {}), hue, stroke, line.x, line.y});
        }
    };
    for (Index k = 0; const double height : roundHeights(grid, aboutContours)) {
        draw(height, formatNumber(height, 6), groupHue(k), groupStroke(k));
        ++k;
    }
    for (const double limit : {limits.lower, limits.upper}) {
        draw(limit, Tr::tr("Limit %1").arg(formatNumber(limit, 6)), Hue::Ink, Stroke::Solid);
    }
    const Matrix& runs = reading.trial.layout.settings;
    plot.series.push_back({Tr::tr("Runs"), Hue::Grey, Stroke::Points, inUnits(across, runs.col(pair[0])),
                           inUnits(upwards, runs.col(pair[1]))});
    return plot;
}

}  // namespace covaria::present
