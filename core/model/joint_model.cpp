#include "core/model/joint_model.h"

#include "core/data/outcome_words.h"
#include "core/stats/capability/multivariate_normal.h"

#include <cmath>
#include <utility>

namespace covaria::model {

namespace {

/// It keeps the odds finite.
constexpr double leastChanceOfClass = 1e-6;

double oddsOfChance(double chance) {
    const double kept = std::clamp(chance, leastChanceOfClass, 1 - leastChanceOfClass);
    return kept / (1 - kept);
}

/// The sum over the classes of a member's response.
double sumOverClasses(const Models& members, Index member, const std::function<double(Index)>& valueOf) {
    double sum = 0;
    for (Index k = 0; k < std::ssize(members); ++k) {
        sum += members[k]->response == members[member]->response ? valueOf(k) : 0;
    }
    return sum;
}

/// -1 if the model has no such column.
Index termNamed(const SavedModel& model, const QString& name) {
    const std::vector<Term>& terms = model.terms.all();
    const auto found = std::ranges::find(terms, name, &Term::source);
    return found == terms.end() || found->isCategorical() ? -1 : found - terms.begin();
}

/// That one column moves another holds whichever response is asked about. So a model takes over the paths
/// into each column for which it has none, unless they run against its own.
void borrowPaths(const SavedModel& lender, SavedModel& model) {
    if (!lender.levers || !model.levers) {
        return;
    }
    std::vector<LeverModel::Link>& paths = model.levers->paths;
    const std::vector<LeverModel::Link> own = paths;
    for (LeverModel::Link path : lender.levers->paths) {
        path.from = termNamed(model, lender.terms.all()[path.from].source);
        path.to = termNamed(model, lender.terms.all()[path.to].source);
        if (path.from >= 0 && path.to >= 0 && std::ranges::none_of(own, [&](const LeverModel::Link& known) {
                return known.to == path.to || (known.to == path.from && known.from == path.to);
            })) {
            paths.push_back(path);
        }
    }
}

}  // namespace

Models membersOf(const std::shared_ptr<const SavedModel>& model) {
    if (model->further.empty()) {
        return {model};
    }
    auto first = std::make_shared<SavedModel>(*model);
    Models members = std::exchange(first->further, {});
    members.insert(members.begin(), first);
    return members;
}

std::shared_ptr<const SavedModel> memberFor(const std::shared_ptr<const SavedModel>& model,
                                            const QString& response) {
    const Models members = model ? membersOf(model) : Models();
    const auto found = std::ranges::find(members, response, &SavedModel::response);
    return found == members.end() ? nullptr : *found;
}

std::shared_ptr<const SavedModel> jointModel(const Models& members,
                                             const std::vector<std::vector<double>>& errors,
                                             const Table& table, const RunContext& context) {
    const std::vector<std::shared_ptr<SavedModel>> linked =
        mapped(members, [&](const std::shared_ptr<const SavedModel>& member) {
            auto copy = std::make_shared<SavedModel>(*member);
            std::ranges::for_each(members, [&](const std::shared_ptr<const SavedModel>& lender) {
                borrowPaths(*lender, *copy);
            });
            return copy;
        });
    const std::shared_ptr<SavedModel>& joint = linked.front();
    joint->further.assign(linked.begin() + 1, linked.end());
    joint->errorCorrelations = capability::correlationsOfErrors(errors);
    joint->sample = widenedSample(*joint, table, context);
    return joint;
}

bool predictsChance(const SavedModel& model) {
    return !model.outcome.isEmpty() || model.fit.family.givesProbability() ||
           (model.levers && model.levers->family.givesProbability());
}

int preferredDirection(const SavedModel& model) {
    if (!predictsChance(model)) {
        return static_cast<int>(std::isfinite(model.limits.lower)) -
               static_cast<int>(std::isfinite(model.limits.upper));
    }
    const double usual = model.domain ? model.fit.predict(model.domain->typical.transpose())[0] : 0;
    return model.classes || isDefect(model.outcome, {}, usual) ? -1 : 1;
}

void shareOutClasses(const Models& members, std::vector<Estimate>& estimates) {
    const std::vector<double> odds =
        mapped(estimates, [](const Estimate& estimate) { return oddsOfChance(estimate.prediction); });
    for (Index k = 0; k < std::ssize(members); ++k) {
        if (const std::optional<SavedModel::Classes>& classes = members[k]->classes) {
            const double others = 1 + classes->rareOdds +
                                  sumOverClasses(members, k, [&](Index l) { return l == k ? 0 : odds[l]; });
            for (double* chance : {&estimates[k].prediction, &estimates[k].lower, &estimates[k].upper}) {
                *chance = oddsOfChance(*chance) / (oddsOfChance(*chance) + others);
            }
        }
    }
}

double chanceOfGoodClass(const Models& members, const std::vector<Estimate>& estimates, Index member) {
    return (1 - sumOverClasses(members, member, [&](Index k) { return estimates[k].prediction; })) /
           (1 + members[member]->classes.value_or(SavedModel::Classes()).rareOdds);
}

}  // namespace covaria::model
