#include "core/model/past_json.h"

#include <cmath>

namespace covaria {

QJsonObject pastJson(const SavedModel& model) {
    const auto& [terms, sampling, usual] = model.terms.delayed;
    QJsonArray delayed;
    for (const auto& [source, lag] : terms) {
        delayed.append(QJsonObject{{"source", static_cast<double>(source)},
                                   {"from", static_cast<double>(lag.from)},
                                   {"to", static_cast<double>(lag.to)}});
    }
    QJsonObject json{{"terms", delayed},
                     {"stamps", QJsonArray::fromStringList(sampling.stamps)},
                     {"step", sampling.step},
                     {"longest_step", sampling.longestStep},
                     {"usual", jsonNumbers(usual)},
                     {"shortfalls", jsonNumbers(model.shortfalls)}};
    if (!std::isnan(sampling.seconds)) {
        json["step_seconds"] = sampling.seconds;
    }
    return json;
}

void readPast(const JsonFields& fields, SavedModel& model) {
    constexpr Index farthest = 10'000'000;
    DelayedTerms& delayed = model.terms.delayed;
    delayed.usual = fields.numbers("usual");
    for (const JsonFields& term : fields.objects("terms")) {
        const Lag lag{term.index("from", farthest), term.index("to", farthest)};
        term.check(lag.from >= 1 && lag.from <= lag.to, "from");
        delayed.terms.push_back({term.index("source", delayed.usual.size()), lag});
    }
    fields.check(delayed.usual.size() + delayed.count() == std::ssize(model.terms.terms), "usual");
    delayed.sampling = {fields.texts("stamps"), fields.number("step"), fields.number("longest_step"),
                        fields.has("step_seconds") ? fields.number("step_seconds") : missingValue};
    fields.check(delayed.sampling.step > 0 && delayed.sampling.longestStep <= 1e6 * delayed.sampling.step,
                 "step");
    model.shortfalls = fields.numbers("shortfalls");
    fields.check(model.shortfalls.size() == model.reach() && (model.shortfalls.array() >= 0).all(),
                 "shortfalls");
}

}  // namespace covaria
