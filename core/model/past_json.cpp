#include "core/model/past_json.h"

#include <cmath>

namespace covaria {

QJsonObject pastJson(const SavedModel& model) {
    const SamplingInterval& sampling = model.terms.sampling;
    QJsonArray delayed;
    for (const auto& [source, lag] : model.terms.delayed()) {
        delayed.append(QJsonObject{{"source", static_cast<double>(source)},
                                   {"from", static_cast<double>(lag.from)},
                                   {"to", static_cast<double>(lag.to)}});
    }
    QJsonObject json{{"terms", delayed},
                     {"stamps", QJsonArray::fromStringList(sampling.stamps)},
                     {"step", sampling.step},
                     {"longest_step", sampling.longestStep},
                     {"usual", jsonNumbers(model.terms.usual)},
                     {"shortfalls", jsonNumbers(model.shortfalls)}};
    if (!std::isnan(sampling.seconds)) {
        json["step_seconds"] = sampling.seconds;
    }
    return json;
}

void readPast(const JsonFields& fields, SavedModel& model) {
    constexpr Index farthest = 10'000'000;
    TermList& list = model.terms;
    std::vector<DelayedTerm> delayed;
    list.usual = fields.numbers("usual");
    for (const JsonFields& term : fields.objects("terms")) {
        const Lag lag{term.index("from", farthest), term.index("to", farthest)};
        term.check(lag.from >= 1 && lag.from <= lag.to, "from");
        delayed.push_back({term.index("source", list.present()), lag});
    }
    fields.check(list.usual.size() + std::ssize(delayed) == model.fit.coefficients.size(), "usual");
    list.setDelayed(delayed);
    list.sampling = {fields.texts("stamps"), fields.number("step"), fields.number("longest_step"),
                     fields.has("step_seconds") ? fields.number("step_seconds") : missingValue};
    fields.check(list.sampling.step > 0 && list.sampling.longestStep <= 1e6 * list.sampling.step, "step");
    model.shortfalls = fields.numbers("shortfalls");
    fields.check(model.shortfalls.size() == model.reach() && (model.shortfalls.array() >= 0).all(),
                 "shortfalls");
}

}  // namespace covaria
