#include "core/present/findings/summary.h"

#include "core/present/findings/verdict_json.h"

#include <QJsonArray>

namespace covaria::present {
namespace {

/// A straight line keeps one sign, so its mean effect is nearly all of its size.
constexpr double leastShareOfStraightEffect = 0.9;

}  // namespace

FindingsSummary summaryOf(const Verdicts& verdicts, std::optional<ValidationSummary> validation) {
    FindingsSummary summary{.validation = std::move(validation)};
    for (const Index j : verdicts.all(true)) {
        const drivers::TermVerdict& verdict = verdicts[j];
        const Index leader = verdict.copyOf >= 0 ? verdict.copyOf : verdicts.leaders[j];
        summary.columns[verdicts.label(j)] = {
            verdict.verdict,
            verdict.reason,
            leader >= 0 ? verdicts.label(leader) : QString(),
            verdict.copyOf >= 0,
            verdict.effect.excludesZero() ? verdict.effect.value : 0,
            verdicts.timing(j).delay.typical > 0,
            verdict.moderators.empty() && !verdict.threshold &&
                std::abs(verdict.effect.value) > leastShareOfStraightEffect * verdict.size,
            !verdicts.isCategory(j) &&
                (verdict.verdict != drivers::Verdict::Driver || verdicts.hasDirection(j))};
    }
    std::ranges::for_each(verdicts.drivers, [&](Index j) {
        summary.drivers << verdicts.label(j);
        summary.sourcesOfDrivers << verdicts.columnOf(j).name;
    });
    return summary;
}

std::optional<FindingsSummary> storedFindings(const QJsonObject& json) {
    if (!json.contains("verdicts")) {
        return std::nullopt;
    }
    FindingsSummary summary;
    for (const auto& stored : json["verdicts"].toArray()) {
        const QJsonObject verdict = stored.toObject();
        const auto placeOf = [&](const QStringList& keys, const char* key) {
            return std::max<Index>(keys.indexOf(verdict[key].toString()), 0);
        };
        const double effect = verdict["effect"].toDouble();
        summary.columns[verdict["column"].toString()] = {
            static_cast<drivers::Verdict>(placeOf(verdictKeys(), "verdict")),
            static_cast<drivers::Reason>(placeOf(reasonKeys(), "doubt")),
            verdict["copy_of"].toString(verdict["stand_in_for"].toString()),
            verdict.contains("copy_of"),
            verdict["interval"][0].toDouble() * verdict["interval"][1].toDouble() > 0 ? effect : 0,
            verdict["delay"].toDouble() > 0,
            !verdict.contains("depends_on") && !verdict.contains("threshold") &&
                std::abs(effect) > leastShareOfStraightEffect * verdict["size"].toDouble()};
    }
    for (const auto& driver : json["drivers"].toArray()) {
        summary.drivers << driver.toObject()["column"].toString();
        summary.sourcesOfDrivers << driver.toObject()["source"].toString();
    }
    if (json["predictable"].toBool()) {
        summary.validation = {json["split"].toString(), json["validation_mse"].toDouble(),
                              json["recommended"]["delays"].toBool()};
    }
    return summary;
}

std::optional<ValidationSummary> storedComparison(const QJsonObject& json) {
    return json.contains("folds") ? std::optional(ValidationSummary{json["split"].toString(),
                                                                    json["results"][0]["mse"].toDouble()})
                                  : std::nullopt;
}

}  // namespace covaria::present
