#include "core/model/extrapolation_json.h"

namespace covaria::model {

QJsonObject boundsJson(const Bounds& bounds) {
    return {{"terms", jsonNumbers(bounds.columns)},
            {"low", jsonNumbers(bounds.low)},
            {"high", jsonNumbers(bounds.high)}};
}

Bounds readBounds(const JsonFields& fields, Index columns) {
    Bounds bounds{fields.indices("terms", columns)};
    bounds.low = fields.numbers("low", std::ssize(bounds.columns));
    bounds.high = fields.numbers("high", std::ssize(bounds.columns));
    fields.check((bounds.low.array() <= bounds.high.array()).all(), "high");
    return bounds;
}

QJsonObject extrapolationJson(const validation::Extrapolation& extrapolation) {
    const validation::TrainingEllipsoid& ellipsoid = extrapolation.ellipsoid;
    return {{"terms", jsonNumbers(ellipsoid.columns)},
            {"centre", jsonNumbers(ellipsoid.centre)},
            {"weights", jsonNumbers(ellipsoid.weights)},
            {"whitener", jsonNumbers(ellipsoid.whitener.reshaped())},
            {"lowest", extrapolation.lowest},
            {"highest", extrapolation.highest}};
}

validation::Extrapolation readExtrapolation(const JsonFields& fields, const Fit& fit) {
    validation::Extrapolation extrapolation;
    validation::TrainingEllipsoid& ellipsoid = extrapolation.ellipsoid;
    ellipsoid.columns = fields.indices("terms", fit.coefficients.size());
    fields.check(std::ranges::includes(fit.columnsUsed(), ellipsoid.columns), "terms");
    const Index count = std::ssize(ellipsoid.columns);
    ellipsoid.centre = fields.numbers("centre", count);
    ellipsoid.weights = fields.numbers("weights", count);
    ellipsoid.whitener = fields.numbers("whitener", count * count).reshaped(count, count);
    extrapolation.lowest = fields.number("lowest");
    extrapolation.highest = fields.number("highest");
    return extrapolation;
}

}  // namespace covaria::model
