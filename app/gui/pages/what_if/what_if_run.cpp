#include "app/gui/pages/what_if/what_if_run.h"

#include "core/analyses/catalogue.h"
#include "core/text/tr.h"

namespace covaria::gui {

namespace {

/// The settings to leave out, in turn, until the rest fit the model: none, each part alone, and then ever
/// more.
QList<QStringList> fallbacks() {
    const QList<QStringList> parts{
        {"goal", "target"}, {"axis", "for"}, {"lower-limit", "upper-limit", "spec"}, {"row"}, {"set"},
        {"scenario"}};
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
    if (!profiler) {
        const std::shared_ptr<const model::SavedModel> informed =
            model::withDriversOf(inputs.model, ofFindings.get());
        profiler = std::make_shared<const model::Profiler>(
            inputs.settings.value("levers", true).toBool() ? informed : model::withoutLevers(informed));
    }
    analyses::Analysis analysis = analyses::whatIfAnalysis();
    analysis.compute = [this](const study::AnalysisRequest& request, const RunContext& context) {
        answer = present::answerWhatIf(*profiler, request, context, mostShown);
        analyses::AnalysisResult result = analyses::whatIfResult(*profiler, answer);
        if (!error.isEmpty()) {
            result.document.blocks.insert(result.document.blocks.begin(),
                                          Paragraph{Paragraph::Tone::Warning, error});
        }
        return result;
    };
    for (const QStringList& dropped : fallbacks()) {
        project::RunInputs reduced = inputs;
        std::ranges::for_each(dropped, [&](const QString& key) { reduced.settings.remove(key); });
        try {
            stored = project::runAnalysis(analysis, reduced, monitor);
            stored.settings = inputs.settings;
            const Indices& drivers = profiler->drivers(answer.point.linked);
            shown.assign(drivers.begin(), drivers.begin() + std::min(mostShown, std::ssize(drivers)));

            return;
        } catch (const std::runtime_error& fault) {
            error = error.isEmpty()
                        ? messageOf(fault) + u' ' + Tr::tr("The results below ignore that setting.")
                        : error;
        }
    }
    throw dataError(error);
}

}  // namespace covaria::gui
