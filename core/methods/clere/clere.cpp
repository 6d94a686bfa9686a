#include "core/stats/clere/clere.h"

#include "core/methods/catalogue.h"
#include "core/methods/clere/clere_settings.h"
#include "core/methods/clere/clere_traces.h"
#include "core/methods/clere/clere_views.h"
#include "core/text/tr.h"

#include <QElapsedTimer>

#include <mutex>

namespace covaria {
namespace {

/// Follows one chain at a time, a few times a second, so that its trace is seen to grow.
class LiveTraces {
public:
    LiveTraces(PreviewSink sink, Index iterations) : sink_(std::move(sink)), iterations_(iterations) {}

    void observe(Index start, const ClereTrace& trace) {
        const std::unique_lock lock(mutex_, std::try_to_lock);
        if (!lock || (clock_.isValid() && clock_.elapsed() < 100)) {
            return;
        }
        // A chain that has gone quiet has ended.
        const std::pair chain(trace.groups(), start);
        if (chain != followed_ && clock_.isValid() && clock_.elapsed() < 150) {
            return;
        }
        followed_ = chain;
        clock_.start();
        Document document;
        document.addFinding(
            Tr::tr("Fitting %Ln {group|groups} of effects, start %1…", nullptr, trace.groups())
                .arg(start + 1));
        document.append(tracePanels(trace, iterations_));
        sink_(std::move(document));
    }

private:
    PreviewSink sink_;
    Index iterations_;
    std::mutex mutex_;
    QElapsedTimer clock_;
    std::pair<Index, Index> followed_;
};

/// `firstEffects`, if the user gave any, has one for each column of the design.
Fit runClere(const Vector& firstEffects, const MethodInput& input, MethodDetails* details,
             const RunContext& context) {
    ClereOptions options = clereOptionsOf(input.settings);
    options.probit = options.probit && input.kind == Response::Kind::Binary;
    if (!details) {
        // A fold, or the plug-in model's second stage, may have fewer columns than there are means.
        if (options.givenMeans.size() > input.x.cols()) {
            options.givenMeans.resize(0);
        }
        if (firstEffects.size() > 0 && !input.origin.ownParts) {
            options.givenEffects =
                Vector::NullaryExpr(input.x.cols(), [&](Index j) { return firstEffects[input.origin[j]]; });
        }
        return fitClere(input.x, input.y, options, context).best().fit;
    }
    options.intervals = true;
    options.givenEffects = givenEffectsOf(input.settings, input.names);
    if (options.minGroups > input.x.cols()) {
        throw dataError(Tr::tr("%1 groups are more than the %Ln {column|columns} that could fill them. Ask "
                               "for fewer groups.",
                               nullptr, input.x.cols())
                            .arg(options.minGroups));
    }
    LiveTraces live(input.preview, options.iterations.value_or(0));
    TraceObserver observer;
    if (input.preview) {
        observer = [&](Index start, const ClereTrace& trace) { live.observe(start, trace); };
    }
    const ClereResult result = fitClere(input.x, input.y, options, context, observer);
    *details = describeClere(result, options, input);
    return result.best().fit;
}

Fitter prepareClere(const MethodSetup& setup) {
    return std::bind_front(runClere, givenEffectsOf(setup.settings, setup.design.terms.names()));
}

}  // namespace

Method clereMethod() {
    return {.key = "clere",
            .label = Tr::tr("CLERE"),
            .options = clereOptionSpecs(),
            .prepare = prepareClere,
            .manual = "clere.md"};
}

}  // namespace covaria
