#pragma once

#include "core/study/recommendation.h"

namespace covaria::present {

/// Why that model, what it is made of, and the offers to take another. `title` names it.
Document recommendationView(const study::Ranking& ranking, const study::Recommendation& chosen,
                            const QString& title);

/// The members of the average, and the best equation.
void addRecommendationJson(const study::Ranking& ranking, const study::Recommendation& chosen,
                           QJsonObject& json);

}  // namespace covaria::present
