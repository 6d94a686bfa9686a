#include "core/methods/tuning_views.h"

#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::methods {
namespace {

QString settingsText(const std::vector<TunedName>& names, const std::vector<double>& values) {
    QStringList parts;
    for (Index k = 0; k < std::ssize(names); ++k) {
        if (!std::isnan(values[k])) {
            parts << names[k].label + " = " + formatNumber(values[k], 2);
        }
    }
    return parts.join(", ");
}

/// The chosen curve, and the runners-up.
XyPlot curvesOf(const TunedFit& tuned, const Axis& axis, const std::vector<TunedName>& others) {
    XyPlot plot = tuningPlot(axis, tuned.curves[tuned.candidate], tuned.value);
    plot.y.label = tuned.fit.family.isGaussian() ? plot.y.label : Tr::tr("Deviance per row");
    Indices runnersUp = firstIndices(std::ssize(tuned.curves));
    std::erase(runnersUp, tuned.candidate);
    std::ranges::stable_sort(runnersUp, {}, [&](Index c) { return tuned.curves[c].errors.minCoeff(); });
    for (Index k = 0; k < std::min<Index>(3, std::ssize(runnersUp)); ++k) {
        const TuningCurve& curve = tuned.curves[runnersUp[k]];
        plot.series.front().name = settingsText(others, tuned.settings);
        plot.series.push_back({settingsText(others, curve.settings), groupHue(k + 1), groupStroke(k + 1),
                               toStdVector(curve.values), toStdVector(curve.errors)});
    }
    return plot;
}

}  // namespace

TunedName penaltyName() {
    return {"lambda", Tr::tr("Penalty λ")};
}

XyPlot tuningPlot(const Axis& axis, const TuningCurve& curve, double chosen) {
    return {.title = Tr::tr("Tuning by cross-validation"),
            .x = axis,
            .y = {Tr::tr("Mean squared error"),
                  curve.errors.minCoeff() > 0 && curve.errors.maxCoeff() > 20 * curve.errors.minCoeff()},
            .series = {{{},
                        Hue::Blue,
                        curve.values.size() > 1 ? Stroke::Solid : Stroke::Points,
                        toStdVector(curve.values),
                        toStdVector(curve.errors),
                        toStdVector(curve.errors - curve.standardErrors),
                        toStdVector(curve.errors + curve.standardErrors)}},
            .guides = {{chosen, Tr::tr("chosen")}}};
}

XyPlot pathPlot(const QString& title, const Axis& axis, const TunedFit& tuned, const QStringList& names) {
    constexpr Index named = 4;
    constexpr Index drawn = 40;
    XyPlot plot{.title = title,
                .x = axis,
                .y = {Tr::tr("Coefficient, as fitted")},
                .guides = {{tuned.value, Tr::tr("chosen")}}};
    const Vector reach = tuned.path.cwiseAbs().rowwise().maxCoeff();
    const Indices order = descendingOrder(
        names.size(), [&](Index j) { return std::pair(std::abs(tuned.fit.coefficients[j]), reach[j]); });
    // The named paths come last, so that they lie on top.
    for (Index rank = std::min<Index>(drawn, names.size()) - 1; rank >= 0; --rank) {
        plot.series.push_back(
            {rank < named ? names[order[rank]] : QString(), rank < named ? groupHue(rank) : Hue::Grey,
             rank < named ? groupStroke(rank) : Stroke::Solid,
             toStdVector(tuned.curves[tuned.candidate].values), toStdVector(tuned.path.row(order[rank]))});
    }
    std::reverse(plot.series.end() - std::min<Index>(named, names.size()), plot.series.end());
    return plot;
}

Fit describeTuning(const TunedFit& tuned, const MethodInput& input, MethodDetails* details,
                   const TunedName& main, const std::vector<TunedName>& others) {
    if (!details) {
        return tuned.fit;
    }
    details->json[main.key] = tuned.value;
    for (Index k = 0; k < std::ssize(others); ++k) {
        details->json[others[k].key] = tuned.settings[k];
    }
    const bool isPenalty = main.key == penaltyName().key;
    const Axis axis{main.label, isPenalty, !isPenalty};
    if (!tuned.curves.empty() && (!isPenalty || tuned.value > 0)) {
        PlotRow row{{curvesOf(tuned, axis, others)}};
        if (tuned.path.cols() > 1) {
            row.plots.emplace_back(pathPlot(Tr::tr("Paths of the coefficients"), axis, tuned, input.names));
        }
        details->document.addHeading(Tr::tr("How the method was tuned"));
        details->document.blocks.emplace_back(std::move(row));
    }
    details->document.addNote(
        Tr::tr("Fitted with %1.")
            .arg(formatList(
                QStringList{settingsText({main}, {tuned.value}), settingsText(others, tuned.settings)}.filter(
                    "="))));
    return tuned.fit;
}

}  // namespace covaria::methods
