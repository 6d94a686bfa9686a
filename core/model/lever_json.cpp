#include "core/model/lever_json.h"

#include "core/model/component_json.h"

#include <cmath>

namespace covaria::model {
namespace {

constexpr Index longestLeverDelay = 10'000'000;

QJsonObject basisFactorJson(const drivers::BasisFactor& factor) {
    QJsonObject json{{"term", static_cast<double>(factor.column)}, {"centre", factor.centre}};
    if (!factor.levels.empty()) {
        json["levels"] = jsonNumbers(factor.levels);
        json["scores"] = jsonNumbers(factor.scores);
        return json;
    }
    if (std::isfinite(factor.low)) {
        json["low"] = factor.low;
    }
    if (std::isfinite(factor.high)) {
        json["high"] = factor.high;
    }
    return json;
}

drivers::BasisFactor readBasisFactor(const JsonFields& fields, Index terms) {
    drivers::BasisFactor factor{
        {fields.index("term", terms), fields.has("low") ? fields.number("low") : -infinity,
         fields.has("high") ? fields.number("high") : infinity, fields.number("centre")}};
    if (fields.has("levels")) {
        factor.levels = toStdVector(fields.numbers("levels"));
        factor.scores = toStdVector(fields.numbers("scores", std::ssize(factor.levels)));
    }
    return factor;
}

QJsonArray leverLinksJson(const std::vector<LeverModel::Link>& links) {
    return jsonArray(links, [](const LeverModel::Link& link) {
        return QJsonObject{{"from", static_cast<double>(link.from)},
                           {"to", static_cast<double>(link.to)},
                           {"slope", link.slope},
                           {"error", link.error}};
    });
}

std::vector<LeverModel::Link> readLeverLinks(const JsonFields& fields, const char* key, Index terms) {
    return mapped(fields.objects(key), [&](const JsonFields& link) {
        return LeverModel::Link{link.index("from", terms), link.index("to", terms), link.number("slope"),
                                link.number("error")};
    });
}

LeverModel::Grades readHiddenGrades(const JsonFields& fields, Index terms) {
    const Indices setPoints = fields.indices("terms", terms);
    const Index count = std::ssize(setPoints);
    const Vector centres = fields.numbers("centres");
    fields.check(count > 0 && centres.size() > 0 && centres.size() % count == 0, "centres");
    const Vector deviations = fields.numbers("deviations", count);
    fields.check((deviations.array() > 0).all(), "deviations");
    return {setPoints, centres.reshaped(centres.size() / count, count), deviations};
}

}  // namespace

QStringList standingKeys() {
    return {"cannot_tell", "driver",    "upstream",    "no_effect",
            "near_copy",   "companion", "consequence", "feedback"};
}

QJsonObject leversJson(const LeverModel& levers) {
    const drivers::EffectModel& effects = levers.effects;
    QJsonObject json{
        {"link", levers.family.linkName().data()},
        {"terms", jsonArray(firstIndices(std::ssize(levers.standings)),
                            [&](Index j) {
                                return QJsonObject{
                                    {"role", standingKeys()[static_cast<int>(levers.standings[j])]},
                                    {"from", static_cast<double>(levers.delays[j].from)},
                                    {"to", static_cast<double>(levers.delays[j].to)}};
                            })},
        {"basis", jsonArray(effects.basis,
                            [](const drivers::BasisFunction& function) {
                                return QJsonObject{{"scale", function.scale},
                                                   {"factors", jsonArray(function.factors, basisFactorJson)}};
                            })},
        {"coefficients", jsonNumbers(effects.coefficients)},
        {"covariance", jsonNumbers(effects.covariance.reshaped())},
        {"paths", leverLinksJson(levers.paths)},
        {"copies", leverLinksJson(levers.copies)}};
    if (!levers.grades.setPoints.empty()) {
        json["groups"] = QJsonObject{{"terms", jsonNumbers(levers.grades.setPoints)},
                                     {"centres", jsonNumbers(levers.grades.centres.reshaped())},
                                     {"deviations", jsonNumbers(levers.grades.deviations)}};
    }
    if (!levers.unproven.empty()) {
        json["unproven"] = leverLinksJson(levers.unproven);
    }
    if (!levers.spreadDrivers.empty()) {
        json["spread_drivers"] = jsonNumbers(levers.spreadDrivers);
    }
    if (!levers.hints.empty()) {
        json["hints"] = jsonNumbers(levers.hints);
    }
    if (!std::isnan(levers.sampling.seconds)) {
        json["step_seconds"] = levers.sampling.seconds;
    }
    return json;
}

LeverModel readLevers(const JsonFields& fields, Index terms) {
    LeverModel levers{readFamily(fields)};
    for (const JsonFields& term : fields.objects("terms")) {
        const qsizetype place = standingKeys().indexOf(term.text("role"));
        term.check(place >= 0, "role");
        levers.standings.push_back(static_cast<Standing>(place));
        levers.delays.push_back({term.index("from", longestLeverDelay), term.index("to", longestLeverDelay)});
        term.check(levers.delays.back().width() > 0, "to");
    }
    fields.check(std::ssize(levers.standings) == terms, "terms");
    levers.effects.basis = mapped(fields.objects("basis"), [&](const JsonFields& function) {
        function.check(!function.objects("factors").empty(), "factors");
        return drivers::BasisFunction{
            .factors = mapped(function.objects("factors"),
                              [&](const JsonFields& factor) { return readBasisFactor(factor, terms + 1); }),
            .scale = function.number("scale")};
    });
    const Index count = std::ssize(levers.effects.basis);
    levers.effects.coefficients = fields.numbers("coefficients", count);
    levers.effects.covariance = fields.numbers("covariance", count * count).reshaped(count, count);
    levers.paths = readLeverLinks(fields, "paths", terms);
    levers.copies = readLeverLinks(fields, "copies", terms);
    if (fields.has("unproven")) {
        levers.unproven = readLeverLinks(fields, "unproven", terms);
    }
    if (fields.has("groups")) {
        levers.grades = readHiddenGrades(fields.object("groups"), terms);
    }
    levers.spreadDrivers = fields.has("spread_drivers") ? fields.indices("spread_drivers", terms) : Indices();
    levers.hints = fields.has("hints") ? fields.indices("hints", terms) : Indices();
    levers.sampling.seconds = fields.has("step_seconds") ? fields.number("step_seconds") : missingValue;
    return levers;
}

}  // namespace covaria::model
