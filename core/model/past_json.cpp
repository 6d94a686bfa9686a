#include "core/model/past_json.h"

#include <cmath>

namespace covaria {

QJsonObject pastJson(const SavedModel& model) {
    const auto& [terms, pace, usual] = model.terms.delayed;
    QJsonArray delayed;
    for (const auto& [source, lag] : terms) {
        delayed.append(QJsonObject{{"source", static_cast<double>(source)},
                                   {"from", static_cast<double>(lag.from)},
                                   {"to", static_cast<double>(lag.to)}});
    }
    QJsonObject json{{"terms", delayed},
                     {"stamps", QJsonArray::fromStringList(pace.stamps)},
                     {"step", pace.step},
                     {"longest_step", pace.longestStep},
                     {"usual", jsonNumbers(usual)},
                     {"shortfalls", jsonNumbers(model.shortfalls)}};
    if (!std::isnan(pace.seconds)) {
        json["step_seconds"] = pace.seconds;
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
    delayed.pace = {fields.texts("stamps"), fields.number("step"), fields.number("longest_step"),
                    fields.has("step_seconds") ? fields.number("step_seconds") : missingValue};
    fields.check(delayed.pace.step > 0 && delayed.pace.longestStep <= 1e6 * delayed.pace.step, "step");
    model.shortfalls = fields.numbers("shortfalls");
    fields.check(model.shortfalls.size() == model.reach() && (model.shortfalls.array() >= 0).all(),
                 "shortfalls");
}

}  // namespace covaria
