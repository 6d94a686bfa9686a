#pragma once

#include "core/model/joint_specification.h"

namespace covaria::model {

/// From what predictRows() gave for each member: a prediction and an interval for each response, the
/// probability of each class with the likeliest, and "within_limits" if anything is required. The last two
/// columns have the first flags that any member raises.
Table jointPredictions(const JointSpecification& specification, const std::vector<Table>& ofMembers,
                       const RunContext& context);

/// What stands for the good parts of a model of classes.
QString goodClassName(const SavedModel& model);

}  // namespace covaria::model
