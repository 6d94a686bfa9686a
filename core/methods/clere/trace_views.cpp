#include "core/methods/clere/trace_views.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/coefficients.h"

#include <algorithm>

namespace covaria::methods {
namespace {

constexpr Index mostPoints = 4000;  ///< Of a curve: more than a screen has pixels.
/// In log-likelihood. A smaller difference is no evidence for either fit.
constexpr double negligibleLoss = 2;
/// Of the largest mean effect. Magnifying further would make rounding look like movement.
constexpr double finestChange = 1e-3;

/// The iterations, counted from 1, at which some group's size changed.
Indices regroupings(const clere::ClereTrace& trace) {
    Indices found;
    for (Index k = 1; k < trace.iterations(); ++k) {
        if (!trace.at(k).proportions.isApprox(trace.at(k - 1).proportions)) {
            found.push_back(k + 1);
        }
    }
    return found;
}

QString mixingSentence(const clere::ClereTrace& trace) {
    if (trace.groups() == 1) {
        return {};
    }
    const Indices changes = regroupings(trace);
    const Index late = std::ranges::count_if(changes, [&](Index k) { return k > trace.burnIn(); });
    if (late > 0) {
        return Tr::tr("After burn-in, the sizes of the groups changed in %1 of the %2 iterations, as the "
                      "chain tried other groupings.")
            .arg(formatCount(late), formatCount(trace.iterations() - trace.burnIn()));
    }
    return Tr::tr("No group changed size after iteration %1, so the lines are flat: the chain stayed with "
                  "the grouping that it had found.")
        .arg(formatCount(changes.empty() ? 1 : changes.back()));
}

/// There must be a score.
Index agreeingStarts(const clere::StartScores& scores) {
    const double least = scores.logLikelihoods.front() - std::max(negligibleLoss, scores.noise);
    return std::ranges::count_if(scores.logLikelihoods, [&](double score) { return score >= least; });
}

QString agreementSentence(const clere::ClereModel& model) {
    if (model.scores.logLikelihoods.size() < 2) {
        return {};
    }
    const Index agreeing = agreeingStarts(model.scores);
    if (agreeing == model.starts) {
        return Tr::tr("All %1 starts agree: they reached about the same likelihood.")
            .arg(formatCount(model.starts));
    }
    if (agreeing == 1) {
        return Tr::tr("The starts do not agree: only one of the %1 reached the best likelihood, so a better "
                      "grouping may exist. Ask for more starts (--starts).")
            .arg(formatCount(model.starts));
    }
    return Tr::tr("The starts agree in part: %1 of the %2 reached about the best likelihood, and the others "
                  "ended on a poorer fit.")
        .arg(formatCount(agreeing), formatCount(model.starts));
}

QString runSentence(const clere::ClereModel& model, const clere::ClereOptions& options) {
    const QString iterations = formatCount(model.trace.iterations());
    if (model.starts == 1) {
        return Tr::tr("One start ran %1 iterations.").arg(iterations);
    }
    return (options.iterations
                ? Tr::tr("Each of the %1 starts ran %2 iterations, and the traces are those of the best one.")
                : Tr::tr("The poorer of the %1 starts were stopped early. The traces are those of the best "
                         "one, which ran %2 iterations."))
        .arg(formatCount(model.starts), iterations);
}

/// The groups lie far apart beside their own movement, so each is drawn around its estimate.
XyPlot mixingPlot(const clere::ClereTrace& trace) {
    const Vector estimate = trace.mean(trace.burnIn(), trace.iterations()).groupMeans;
    const double finest = finestChange * estimate.cwiseAbs().maxCoeff();
    XyPlot plot{.title = Tr::tr("Mean effects after burn-in, magnified"),
                .x = {Tr::tr("Iteration"), false, true},
                .y = {.label = Tr::tr("b − estimate"), .mustShow = {-finest, finest}},
                .flat = true};
    for (Index k = 0; k < trace.groups(); ++k) {
        Series series{views::groupName(k), groupHue(k), groupStroke(k)};
        for (Index at = trace.burnIn(); at < trace.iterations(); at += 1 + trace.iterations() / mostPoints) {
            series.x.push_back(static_cast<double>(at + 1));
            series.y.push_back(trace.at(at).groupMeans[k] - estimate[k]);
        }
        plot.series.push_back(std::move(series));
    }
    return plot;
}

XyPlot startsPlot(const clere::StartScores& scores) {
    XyPlot plot{.title = Tr::tr("Do the starts agree?"),
                .x = {Tr::tr("Starts, from best to worst"), false, true},
                .y = {.label = Tr::tr("Log-likelihood lost"), .mustShow = {negligibleLoss}},
                .series = {{Tr::tr("As good as the best"), Hue::Blue, Stroke::Points},
                           {Tr::tr("Poorer fit"), Hue::Grey, Stroke::Points}},
                .flat = true};
    const Index agreeing = agreeingStarts(scores);
    const Index count = std::ssize(scores.logLikelihoods);
    for (Index k = 0; k < count; k += 1 + count / mostPoints) {
        Series& series = plot.series[k < agreeing ? 0 : 1];
        series.x.push_back(static_cast<double>(k + 1));
        series.y.push_back(scores.logLikelihoods.front() - scores.logLikelihoods[k]);
    }
    return plot;
}

}  // namespace

Document tracePanels(const clere::ClereTrace& trace, Index iterations) {
    const auto panel = [&](const QString& title, const QString& quantity) {
        return XyPlot{.title = title,
                      .x = {Tr::tr("Iteration"), false, true, {0, static_cast<double>(iterations)}},
                      .y = {quantity},
                      .guides = {{static_cast<double>(trace.burnIn()), Tr::tr("end of burn-in")}},
                      .flat = true};
    };
    XyPlot intercept = panel(Tr::tr("Intercept"), Tr::tr("β₀"));
    XyPlot means = panel(Tr::tr("Mean effect of each group"), Tr::tr("b"));
    XyPlot shares = panel(Tr::tr("Share of each group"), Tr::tr("π"));
    XyPlot variances = panel(Tr::tr("Variances"), Tr::tr("σ² and γ²"));
    shares.y.mustShow = {0, 1};
    variances.y.mustShow = {0};
    intercept.series.push_back({{}, Hue::Ink});
    variances.series = {{Tr::tr("σ², noise"), Hue::Ink},
                        {Tr::tr("γ², within groups"), Hue::Grey, Stroke::Dashed}};
    for (Index k = 0; k < trace.groups(); ++k) {
        means.series.push_back({views::groupName(k), groupHue(k), groupStroke(k)});
    }
    shares.series = means.series;

    const Index stride = 1 + trace.iterations() / mostPoints;
    for (Index iteration = 0; iteration < trace.iterations(); iteration += stride) {
        const clere::ClereParameters theta = trace.at(iteration);
        const auto add = [&](Series& series, double value) {
            series.x.push_back(static_cast<double>(iteration + 1));
            series.y.push_back(value);
        };
        add(intercept.series[0], theta.intercept);
        add(variances.series[0], theta.residualVariance);
        add(variances.series[1], theta.effectVariance);
        for (Index k = 0; k < trace.groups(); ++k) {
            add(means.series[k], theta.groupMeans[k]);
            add(shares.series[k], theta.proportions[k]);
        }
    }
    Document document;
    document.addPlots(std::move(intercept), std::move(means));
    document.addPlots(std::move(shares), std::move(variances));
    return document;
}

Document traceViews(const clere::ClereModel& model, const clere::ClereOptions& options) {
    const clere::ClereTrace& trace = model.trace;
    Document document = tracePanels(trace, trace.iterations());
    document.addText(QStringList{agreementSentence(model), mixingSentence(trace)}.join(u' ').trimmed());
    if (model.scores.logLikelihoods.size() > 1) {
        document.addPlots(mixingPlot(trace), startsPlot(model.scores));
    } else {
        document.addPlots(mixingPlot(trace));
    }
    document.addNote(QStringList{
        Tr::tr("These plots follow the estimation of the model with %Ln {group|groups}. Each estimate is the "
               "mean of its trace after burn-in.",
               nullptr, trace.groups()),
        runSentence(model, options),
        trace.settled() ? Tr::tr("Its estimates had settled.") : Tr::tr("Its estimates had not settled.")}
                         .join(u' '));
    return document;
}

}  // namespace covaria::methods
