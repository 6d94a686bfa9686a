#include "core/stats/clere/clere.h"

#include "core/methods/catalogue.h"
#include "core/methods/clere/clere_views.h"
#include "core/methods/clere/trace_views.h"
#include "core/methods/common_options.h"
#include "core/stats/clere/parameters.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>

#include <algorithm>
#include <mutex>

namespace covaria::methods {
namespace {

Vector givenMeansOf(const Settings& settings) {
    const QStringList parts = settings.text("start-means").split(u',', Qt::SkipEmptyParts);
    Vector means(parts.size());
    for (Index k = 0; k < means.size(); ++k) {
        means[k] = ordinaryNumber(parts[k]).value_or(missingValue);
    }
    if (means.hasNaN() || means.size() > clere::maxClereGroups) {
        throw usageError(Tr::tr("The starting means %2 cannot be read. Write at most %1 numbers of ordinary "
                                "size, such as “0, 2.5, 15”.")
                             .arg(formatCount(clere::maxClereGroups), quoted(settings.text("start-means"))));
    }
    if (means.size() > 0 && settings.has("groups") && settings.integer("groups") != means.size()) {
        throw usageError(Tr::tr("There must be one starting mean for each of the %1 groups.")
                             .arg(settings.integer("groups")));
    }
    if (means.size() > 0 && settings.flag("sparse") && means[0] != 0) {
        throw usageError(Tr::tr("One group has no effect, so the first starting mean must be 0."));
    }
    return means;
}

OptionSpecs clereOptionSpecs() {
    const clere::ClereOptions defaults;
    const auto count = [](const QString& key, const QString& label, const QString& help,
                          const QVariant& initial, double least, double most = 10'000'000) {
        return OptionSpec::integer(key, label, help, initial, least, most).asAdvanced();
    };
    return groupCountOptions() +
           OptionSpecs{
               criterionOption(),
               OptionSpec::flag("sparse", Tr::tr("One group has no effect"),
                                Tr::tr("Fixes the first group's mean effect at 0, which selects columns.")),
               OptionSpec::number(
                   "threshold", Tr::tr("Assign above"),
                   Tr::tr(
                       "A column is assigned to a group only if its probability of belonging there exceeds "
                       "this threshold. Without a threshold, it is assigned to its most probable group."),
                   {}, 0, 1)
                   .asOptional()
                   .asAdvanced(),
               OptionSpec::flag("probit", Tr::tr("Probit for yes/no"),
                                Tr::tr("Models the probability of a yes/no response, instead of treating its "
                                       "values as the numbers 0 and 1."),
                                true)
                   .asAdvanced(),
               OptionSpec::choice(
                   "algorithm", Tr::tr("Algorithm"),
                   Tr::tr("Stochastic EM (SEM) updates the parameters after each random draw of the groups. "
                          "Monte Carlo EM (MCEM) averages several draws, and is slower."),
                   {{"sem", Tr::tr("SEM")}, {"mcem", Tr::tr("MCEM")}})
                   .asAdvanced(),
               count("draws", Tr::tr("Draws per iteration"),
                     Tr::tr("The draws of the groups that MCEM averages."), qlonglong{defaults.draws}, 1,
                     1000)
                   .when("algorithm", {"mcem"}),
               OptionSpec::choice("start-values", Tr::tr("Start from"),
                                  Tr::tr("How the effects are first estimated. Each start perturbs that "
                                         "estimate and divides it into groups."),
                                  {{"mixed", Tr::tr("Ridge and random")},
                                   {"ridge", Tr::tr("Ridge")},
                                   {"random", Tr::tr("Random effects")},
                                   {"univariate", Tr::tr("Univariate slopes")},
                                   {"lasso", Tr::tr("Lasso")}})
                   .asAdvanced(),
               OptionSpec::text("start-means", Tr::tr("Starting means"),
                                Tr::tr("Your own starting value for the mean effect b of each group, such as "
                                       "“0, 3, 15”, on the scale of the fit."))
                   .asAdvanced(),
               OptionSpec::texts(
                   "start-effect", Tr::tr("Starting effects"),
                   Tr::tr("Your own first effect of a column, written “A = 1.5”, on the scale of the "
                          "fit. Others start at 0."))
                   .asAdvanced(),
               startsOption(),
               count("iterations", Tr::tr("Iterations"),
                     Tr::tr("The number of iterations that every start runs. If automatic, poor starts are "
                            "stopped early, and the best one runs until its estimates settle."),
                     {}, 1),
               count("burn-in", Tr::tr("Burn-in"),
                     Tr::tr("The first iterations, which are left out of the estimate. If automatic, half of "
                            "them."),
                     {}, 0),
               count("sweeps", Tr::tr("Sweeps"),
                     Tr::tr("How many times each column's group is redrawn (a Gibbs sweep) in each iteration "
                            "of the burn-in."),
                     qlonglong{defaults.sweeps}, 1),
               count("samples", Tr::tr("Samples"),
                     Tr::tr("The number of random draws from which the likelihood and the probabilities of "
                            "membership are estimated."),
                     qlonglong{defaults.samples}, 1),
               count("thin", Tr::tr("Thinning"),
                     Tr::tr("The number of Gibbs sweeps between two draws that are kept."),
                     qlonglong{defaults.thin}, 1),
           };
}

/// Throws a UsageError if the settings contradict each other. `probit` is only what the user allows.
clere::ClereOptions clereOptionsOf(const Settings& settings) {
    const Vector means = givenMeansOf(settings);
    const std::optional<Index> groups = means.size() > 0 ? means.size() : settings.optionalInteger("groups");
    clere::ClereOptions options{.minGroups = groups.value_or(1),
                                .maxGroups = groups.value_or(settings.integer("max-groups")),
                                .criterion = settings.choice<clere::GroupCriterion>("criterion"),
                                .sparse = settings.flag("sparse"),
                                .probit = settings.flag("probit"),
                                .algorithm = settings.choice<clere::ClereAlgorithm>("algorithm"),
                                .draws = settings.integer("draws"),
                                .firstEffects = settings.choice<clere::FirstEffects>("start-values"),
                                .givenMeans = means,
                                .starts = settings.optionalInteger("starts"),
                                .iterations = settings.optionalInteger("iterations"),
                                .burnIn = settings.optionalInteger("burn-in"),
                                .sweeps = settings.integer("sweeps"),
                                .samples = settings.integer("samples"),
                                .thin = settings.integer("thin")};
    if (options.burnIn) {
        options.iterations = options.iterations.value_or(std::max<Index>(2 * *options.burnIn, 100));
        if (options.burnIn >= options.iterations) {
            throw usageError(Tr::tr("The burn-in (%1) must be shorter than the iterations (%2).")
                                 .arg(formatCount(*options.burnIn), formatCount(*options.iterations)));
        }
    }
    return options;
}

/// The user's first effect for each of these columns, 0 where none is given; empty if none is.
Vector givenEffectsOf(const Settings& settings, const QStringList& names) {
    const QStringList lines = settings.list("start-effect");
    Vector effects = Vector::Zero(lines.isEmpty() ? 0 : names.size());
    for (const QString& line : lines) {
        const QString name = line.section(u'=', 0, -2).trimmed();
        const std::optional<double> value = ordinaryNumber(line.section(u'=', -1));
        if (!value || name.isEmpty()) {
            throw usageError(
                Tr::tr("The starting effect %1 cannot be read. Write it as “A = 1.5”.").arg(quoted(line)));
        }
        if (!names.contains(name)) {
            throw dataError(
                Tr::tr("%1 has a starting effect, but is not among the columns that this model fits.")
                    .arg(quoted(name)));
        }
        effects[names.indexOf(name)] = *value;
    }
    return effects;
}

/// Follows one chain at a time, a few times a second, so that its trace is seen to grow.
class LiveTraces {
public:
    LiveTraces(PreviewSink sink, Index iterations) : sink_(std::move(sink)), iterations_(iterations) {}

    void observe(Index start, const clere::ClereTrace& trace) {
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
    clere::ClereOptions options = clereOptionsOf(input.settings);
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
        return clere::fitClere(input.x, input.y, options, context).best().fit;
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
    clere::TraceObserver observer;
    if (input.preview) {
        observer = [&](Index start, const clere::ClereTrace& trace) { live.observe(start, trace); };
    }
    const clere::ClereResult result = clere::fitClere(input.x, input.y, options, context, observer);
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

}  // namespace covaria::methods
