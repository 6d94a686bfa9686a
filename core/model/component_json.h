#pragma once

#include "core/model/json_file.h"
#include "core/stats/boosting/dispersion.h"
#include "core/stats/estimation/estimator.h"
#include "core/stats/missing/gap_model.h"

namespace covaria::model {

using NonlinearComponents = std::vector<std::shared_ptr<const NonlinearComponent>>;

/// From the field "link".
Family readFamily(const JsonFields& fields);

QJsonArray componentsJson(const NonlinearComponents& components);
/// From the field "shapes", if there is one. Checks all that evaluating them relies on.
NonlinearComponents readComponents(const JsonFields& fields, Index columns);

QJsonObject dispersionJson(const boosting::DispersionModel& dispersion);
boosting::DispersionModel readDispersion(const JsonFields& fields, const Fit& fit);

QJsonObject gapModelJson(const missing::GapModel& model);
/// Checks all that filling gaps relies on, since the file may have been edited.
missing::GapModel readGapModel(const JsonFields& fields, Index columns);

}  // namespace covaria::model
