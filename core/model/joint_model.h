#pragma once

#include "core/model/prediction.h"

namespace covaria::model {

using Models = std::vector<std::shared_ptr<const SavedModel>>;

/// The model of each response and class, alone.
Models membersOf(const std::shared_ptr<const SavedModel>& model);

/// Null if it has none of that response. `model` may be null.
std::shared_ptr<const SavedModel> memberFor(const std::shared_ptr<const SavedModel>& model,
                                            const QString& response);

/// `errors` has each member's held-out errors in the table's rows, or none.
std::shared_ptr<const SavedModel> jointModel(const Models& members,
                                             const std::vector<std::vector<double>>& errors,
                                             const Table& table, const RunContext& context);

/// Its class, or else its response.
inline const QString& memberName(const SavedModel& model) {
    return model.classes ? model.outcome : model.response;
}

/// Whether it predicts the chance of an outcome, whichever way that was fitted.
bool predictsChance(const SavedModel& model);

/// -1 if lower is better, and 1 if higher is. It is 0 unless a single limit, or a defect, tells.
int preferredDirection(const SavedModel& model);

/// Turns the chance of each class against the good parts into its chance among all parts (Begg and Gray
/// 1984).
void shareOutClasses(const Models& members, std::vector<Estimate>& estimates);

/// The chance of a good part, once the classes of that member's response are shared out.
double chanceOfGoodClass(const Models& members, const std::vector<Estimate>& estimates, Index member);

}  // namespace covaria::model
