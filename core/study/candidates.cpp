#include "core/study/candidates.h"

#include "core/methods/catalogue.h"
#include "core/text/tr.h"
#include "core/views/model_names.h"

#include <algorithm>

namespace covaria::study {
namespace {

constexpr qlonglong quickTuningFolds = 5;

QString reasonOf(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const TooSlow&) {
        return Tr::tr(
            "It would take too long. Raise the time limit (--time-limit), or screen the columns (--screen).");
    } catch (const std::exception& error) {
        return messageOf(error);
    }
}

[[noreturn]] void giveUp(const std::vector<Failure>& failures) {
    const QStringList messages = mapped<QList>(failures, &Failure::message);
    throw dataError(messages.join(u' '));
}

}  // namespace

Failure::Failure(const methods::Method& failed, const std::exception_ptr& error)
    : method(failed.key), reason(reasonOf(error)),
      message(Tr::tr("%1 was left out. %2").arg(failed.label, reason)) {}

std::vector<CandidateModel> candidatesNamed(const QStringList& methods) {
    return mapped(methods, [](const QString& key) { return CandidateModel{key}; });
}

methods::MethodSetup methodSetupFor(const Resampling& folds) {
    const Design& design = folds.data.design;
    // Taken for numbers, a yes/no response gives scores, which rank the rows even below zero.
    const bool neverNegative = design.y.minCoeff() >= 0 && !design.response.isBinary();
    Settings settings = folds.data.request.settings;
    if (folds.data.isQuick() && !settings.given().contains("tuning-folds")) {
        settings.set("tuning-folds", quickTuningFolds);
    }
    return {settings, folds.data.request.table, design, folds.scheme, neverNegative ? 0 : -infinity};
}

methods::ReadyMethod readyMethod(const CandidateModel& candidate, methods::MethodSetup setup) {
    for (const auto& [name, value] : candidate.settings.asKeyValueRange()) {
        setup.settings.set(name, value);
    }
    methods::ReadyMethod method(candidate.method, setup);
    if (candidate.contrasted) {
        method.markAsDelayed(candidate.past == Past::Found ? Tr::tr("%1 with delays")
                                                           : Tr::tr("%1 with distributed delays"));
    }
    return method;
}

CandidateSet::CandidateSet(const std::vector<CandidateModel>& candidates, const methods::MethodSetup& setup) {
    for (const CandidateModel& candidate : candidates) {
        try {
            ready.push_back(readyMethod(candidate, setup));
            entered.push_back(candidate);
        } catch (const DataError&) {
            unready.emplace_back(methods::findMethod(candidate.method), std::current_exception());
        } catch (const methods::MissingSetting&) {
            unready.emplace_back(methods::findMethod(candidate.method), std::current_exception());
        }
    }
    if (ready.empty()) {
        giveUp(unready);
    }
}

std::vector<methods::Method> CandidateSet::methods() const {
    return mapped(ready, &methods::ReadyMethod::method);
}

std::vector<Estimator> CandidateSet::estimators() const {
    return mapped(ready, &methods::ReadyMethod::estimator);
}

std::vector<Failure> CandidateSet::failuresWith(const std::vector<std::exception_ptr>& ofEstimators) const {
    std::vector<Failure> failures = unready;
    for (std::size_t e = 0; e < ready.size(); ++e) {
        if (ofEstimators[e]) {
            failures.emplace_back(ready[e].method(), ofEstimators[e]);
        }
    }
    if (failures.size() == unready.size() + ready.size()) {
        giveUp(failures);
    }
    return failures;
}

OptionSpecs candidateOptionSpecs(const QStringList& methods) {
    return {OptionSpec::several("methods", Tr::tr("Methods"), Tr::tr("The methods to compare."),
                                methods::methodChoices(), methods),
            OptionSpec::several("models", Tr::tr("Models"),
                                Tr::tr("Each method is tried in each of these models."),
                                views::modelChoices(), {"complete", "marginal", "plugin"})};
}

OptionSpec timeLimitOption() {
    return OptionSpec::number("time-limit", Tr::tr("Time limit (s)"),
                              Tr::tr("A method that would take longer than this is left out, and the "
                                     "comparison continues with the others."),
                              600, 0, 1e7)
        .asAdvanced();
}

std::vector<correg::ModelKind> modelsOf(const Settings& settings) {
    std::vector<correg::ModelKind> models;
    for (const QString& key : settings.list("models")) {
        models.push_back(static_cast<correg::ModelKind>(settings.position("models", key)));
    }
    return models;
}

QString candidateLabel(const methods::Method& method, correg::ModelKind model, bool severalModels) {
    return severalModels ? Tr::tr("%1 (%2)").arg(method.label, views::modelChoice(model).label.toLower())
                         : method.label;
}

}  // namespace covaria::study
