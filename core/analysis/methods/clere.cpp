#include "core/clere/clere.h"

#include "core/analysis/methods/clere_views.h"
#include "core/analysis/methods/method.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>

#include <mutex>

namespace covaria {
namespace {

OptionSpecs clereOptionSpecs() {
    const ClereOptions defaults;
    const auto count = [](const QString& key, const QString& label, const QString& help,
                          const QVariant& initial, double least) {
        return OptionSpec::integer(key, label, help, initial, least, 10'000'000).asAdvanced();
    };
    return {
        OptionSpec::integer(
            "groups", Tr::tr("Groups"),
            Tr::tr("The exact number of groups of effects. If automatic, the criterion chooses."), {}, 1,
            maxClereGroups),
        OptionSpec::integer("max-groups", Tr::tr("Most groups"),
                            Tr::tr("The largest number of groups that the criterion may choose."),
                            qlonglong{defaults.maxGroups}, 1, maxClereGroups),
        OptionSpec::choice("criterion", Tr::tr("Criterion"),
                           Tr::tr("Chooses the number of groups. AIC favours prediction, BIC fewer groups, "
                                  "and ICL well separated ones."),
                           {{"aic", Tr::tr("AIC")}, {"bic", Tr::tr("BIC")}, {"icl", Tr::tr("ICL")}}),
        OptionSpec::flag("sparse", Tr::tr("One group has no effect"),
                         Tr::tr("Fixes the first group's mean effect at 0, which selects columns.")),
        count("starts", Tr::tr("Starts"), Tr::tr("Chains run for each number of groups. The likeliest wins."),
              qlonglong{defaults.starts}, 1),
        count("iterations", Tr::tr("Iterations"), Tr::tr("The length of each chain."),
              qlonglong{defaults.iterations}, 1),
        count("burn-in", Tr::tr("Burn-in"),
              Tr::tr("The first iterations, which are left out of the estimate. If automatic, half of them."),
              {}, 0),
        count("sweeps", Tr::tr("Sweeps"), Tr::tr("Gibbs sweeps per iteration during burn-in."),
              qlonglong{defaults.sweeps}, 1),
        count("samples", Tr::tr("Samples"), Tr::tr("Draws that estimate the likelihood and the memberships."),
              qlonglong{defaults.samples}, 1),
        count("thin", Tr::tr("Thinning"), Tr::tr("Gibbs sweeps between two draws."), qlonglong{defaults.thin},
              1),
    };
}

ClereOptions clereOptionsOf(const Settings& settings) {
    const bool exact = settings.has("groups");
    ClereOptions options{.minGroups = exact ? settings.integer("groups") : 1,
                         .maxGroups = settings.integer(exact ? "groups" : "max-groups"),
                         .criterion = settings.choice<GroupCriterion>("criterion"),
                         .sparse = settings.flag("sparse"),
                         .starts = settings.integer("starts"),
                         .iterations = settings.integer("iterations"),
                         .burnIn = settings.has("burn-in") ? settings.integer("burn-in")
                                                           : settings.integer("iterations") / 2,
                         .sweeps = settings.integer("sweeps"),
                         .samples = settings.integer("samples"),
                         .thin = settings.integer("thin")};
    if (options.burnIn >= options.iterations) {
        throw usageError(Tr::tr("The burn-in (%1) must be shorter than the iterations (%2).")
                             .arg(formatCount(options.burnIn), formatCount(options.iterations)));
    }
    return options;
}

Estimator clereEstimator(const Settings& settings) {
    return [options = clereOptionsOf(settings)](const Matrix& x, const Vector& y, const RunContext& context) {
        return fitClere(x, y, options, context).best().fit;
    };
}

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

LinearFit explainClere(const MethodInput& input, MethodDetails& details, const RunContext& context) {
    const ClereOptions options = clereOptionsOf(input.settings);
    if (options.minGroups > input.x.cols()) {
        throw dataError(Tr::tr("%1 groups are more than the %Ln {column|columns} that could fill them. Ask "
                               "for fewer groups.",
                               nullptr, input.x.cols())
                            .arg(options.minGroups));
    }
    LiveTraces live(input.preview, options.iterations);
    TraceObserver observer;
    if (input.preview) {
        observer = [&](Index start, const ClereTrace& trace) { live.observe(start, trace); };
    }
    const ClereResult result = fitClere(input.x, input.y, options, context, observer);
    details = describeClere(result, input.names, options.sparse, input.settings.flag("standardize"));
    return result.best().fit;
}

}  // namespace

Method clereMethod() {
    return {"clere", Tr::tr("CLERE"), clereOptionSpecs(), clereEstimator, explainClere};
}

}  // namespace covaria
