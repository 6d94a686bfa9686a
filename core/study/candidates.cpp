#include "core/study/candidates.h"

#include "core/methods/catalogue.h"
#include "core/text/tr.h"
#include "core/views/model_names.h"

namespace covaria {
namespace {

std::vector<CandidateModel> plainCandidates(const QStringList& keys) {
    std::vector<CandidateModel> entrants;
    std::ranges::transform(keys, std::back_inserter(entrants),
                           [](const QString& key) { return CandidateModel{key}; });
    return entrants;
}

}  // namespace

void Failures::add(const Method& method, const std::exception_ptr& failure) {
    QString reason;
    try {
        std::rethrow_exception(failure);
    } catch (const TooSlow&) {
        reason = Tr::tr(
            "It would take too long. Raise the time limit (--time-limit), or screen the columns (--screen).");
    } catch (const std::exception& error) {
        reason = messageOf(error);
    }
    warnings_ << Tr::tr("%1 was left out. %2").arg(method.label, reason);
    json_.append(QJsonObject{{"method", method.key}, {"reason", reason}});
}

void Failures::add(const std::vector<Method>& methods, const std::vector<std::exception_ptr>& failures) {
    for (Index e = 0; e < std::ssize(methods); ++e) {
        if (failures[e]) {
            add(methods[e], failures[e]);
        }
    }
}

CandidateSet::CandidateSet(const QStringList& keys, const MethodSetup& setup)
    : CandidateSet(plainCandidates(keys), setup) {}

CandidateSet::CandidateSet(const std::vector<CandidateModel>& entrants, const MethodSetup& setup) {
    for (const CandidateModel& candidate : entrants) {
        const QString& key = candidate.method;
        Settings& own = settings.emplace_back(setup.settings);
        for (const auto& [name, value] : candidate.settings.asKeyValueRange()) {
            own.set(name, value);
        }
        try {
            ready.emplace_back(
                key, MethodSetup{own, setup.table, setup.design, setup.response, setup.scheme, setup.floor});
            entered.push_back(candidate);
            if (candidate.past != Past::None) {
                ready.back().markAsDelayed(candidate.past == Past::Found ? Tr::tr("%1 with delays")
                                                                         : Tr::tr("%1 with spread delays"));
            }
        } catch (const DataError&) {
            failures.add(findMethod(key), std::current_exception());
        } catch (const MissingSetting&) {
            failures.add(findMethod(key), std::current_exception());
        }
    }
    for (const ReadyMethod& method : ready) {
        methods.push_back(method.method());
        estimators.push_back(method.estimator());
    }
    if (ready.empty()) {
        giveUp();
    }
}

void CandidateSet::giveUp() const {
    throw dataError(failures.warnings().join(u' '));
}

OptionSpecs candidateOptionSpecs(const QStringList& methods) {
    return {OptionSpec::several("methods", Tr::tr("Methods"), Tr::tr("The methods to compare."),
                                methodChoices(), methods),
            OptionSpec::several("models", Tr::tr("Models"),
                                Tr::tr("Each method is tried in each of these models."), modelChoices(),
                                {"complete", "marginal", "plugin"})};
}

OptionSpec timeLimitOption() {
    return OptionSpec::number(
               "time-limit", Tr::tr("Time limit (s)"),
               Tr::tr("A method that would compute for longer is left out, and the others go on."), 600, 0,
               1e7)
        .asAdvanced();
}

std::vector<ModelKind> modelsOf(const Settings& settings) {
    std::vector<ModelKind> models;
    for (const QString& key : settings.list("models")) {
        models.push_back(static_cast<ModelKind>(settings.position("models", key)));
    }
    return models;
}

QString candidateLabel(const Method& method, ModelKind model, bool severalModels) {
    return severalModels ? Tr::tr("%1 (%2)").arg(method.label, modelChoice(model).label.toLower())
                         : method.label;
}

}  // namespace covaria
