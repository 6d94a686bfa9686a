#include "app/gui/pages/what_if/what_if_run.h"

#include "core/analyses/catalogue.h"
#include "core/present/what_if/profiles.h"
#include "core/text/tr.h"

namespace covaria {

namespace {

/// The settings to leave out, in turn, until the rest fit the model: none, each part alone, and then ever
/// more.
QList<QStringList> fallbacks() {
    const QList<QStringList> parts{
        {"goal", "target"}, {"lower-limit", "upper-limit"}, {"row"}, {"set"}, {"scenario"}};
    QList<QStringList> all = parts;
    all.prepend(QStringList());
    QStringList together = parts.first();
    for (const QStringList& part : parts.sliced(1)) {
        all << (together += part);
    }
    return all;
}

}  // namespace

void WhatIfRun::compute(RunMonitor& monitor) {
    profiler =
        profiler ? profiler : std::make_shared<const Profiler>(withDriversOf(inputs.model, ofFindings.get()));
    Analysis analysis = whatIfAnalysis();
    analysis.compute = [this](const AnalysisRequest& request, const RunContext& context) {
        answer = answerWhatIf(*profiler, request, context);
        AnalysisResult result = whatIfResult(*profiler, answer);
        if (!error.isEmpty()) {
            result.document.blocks.insert(result.document.blocks.begin(),
                                          Paragraph{Paragraph::Tone::Warning, error});
        }
        return result;
    };
    for (const QStringList& dropped : fallbacks()) {
        RunInputs reduced = inputs;
        std::ranges::for_each(dropped, [&](const QString& key) { reduced.settings.remove(key); });
        try {
            stored = runAnalysis(analysis, reduced, monitor);
            stored.settings = inputs.settings;
            const Indices& drivers = profiler->drivers(answer.point.linked);
            shown.assign(drivers.begin(), drivers.begin() + std::min(mostShown, std::ssize(drivers)));
            // More cards are drawn afresh, since all share one scale.
            profiles = shown.size() == answer.profiles.size() ? answer.profiles
                                                              : profilePlots(*profiler, answer.point, shown);
            return;
        } catch (const std::runtime_error& fault) {
            error =
                error.isEmpty() ? messageOf(fault) + u' ' + Tr::tr("What follows leaves that out.") : error;
        }
    }
    throw dataError(error);
}

}  // namespace covaria
