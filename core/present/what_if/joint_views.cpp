#include "core/present/what_if/joint_views.h"

#include "core/base/statistics.h"
#include "core/present/capability/capability_sentences.h"
#include "core/present/what_if/sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::present {

namespace {

/// More lines than this cannot be told apart in a small plot.
constexpr Index mostLinesOfProfile = 5;
constexpr Index pointsOfJointProfile = 41;

/// Of single rows, or of a chance. It puts the responses on one scale.
double scaleOfMember(const model::SavedModel& member) {
    const double deviation = summarize(spanOf(member.sample.response)).deviation;
    return deviation > 0 ? deviation : std::max(member.margin / normalQuantile(0.975), 1e-100);
}

/// The members that the plots show: those that are required and least sure, or else those that the most
/// factors drive.
Indices membersToDraw(const JointScene& scene, const std::vector<model::Estimate>& now,
                      const Indices& factors) {
    Indices shown =
        scene.requiresAnything() ? scene.specification.required() : firstIndices(scene.memberCount());
    std::ranges::stable_sort(shown, {}, [&](Index k) {
        const Indices& drivers = scene.joint.member(k).drivers(true);
        return std::pair(scene.specification.chanceOf(k, now[k]),
                         -std::ranges::count_if(factors, [&](Index f) {
                             return std::ranges::count(drivers, scene.joint.placeIn(k, f)) > 0;
                         }));
    });
    shown.resize(std::min(std::ssize(shown), mostLinesOfProfile));
    std::ranges::sort(shown);
    return shown;
}

}  // namespace

QString JointScene::label(Index k) const {
    const model::SavedModel& own = member(k);
    if (!model::predictsChance(own)) {
        return Column{own.response, own.unit}.label();
    }
    return Tr::tr("Chance of %1")
        .arg(own.classes || own.outcome.isEmpty() ? model::memberName(own)
                                                  : own.response + " = " + own.outcome);
}

QString JointScene::requirement(Index k) const {
    if (model::predictsChance(member(k))) {
        return model::preferredDirection(member(k)) < 0 ? Tr::tr("must not occur") : Tr::tr("must occur");
    }
    const model::SpecificationLimits& limits = specification.limits(k);
    return std::isfinite(limits.lower()) || std::isfinite(limits.upper())
               ? limitsText({limits.lower(), limits.upper()}, {})
               : QString();
}

ResultTable responsesTable(const JointScene& scene, const model::OperatingPoint& point) {
    const std::vector<model::Estimate> before = scene.joint.estimates(scene.controls().originOf(point));
    const std::vector<model::Estimate> now = scene.joint.estimates(point);
    ResultTable table{Tr::tr("Every response")};
    table.rows.resize(scene.memberCount());
    const auto add = [&](const QString& name, const std::function<QString(Index)>& textOf) {
        table.fields.push_back({name, ResultTable::Format::Text});
        std::ranges::for_each(firstIndices(scene.memberCount()),
                              [&](Index k) { table.rows[k].emplace_back(textOf(k)); });
    };
    add(Tr::tr("Response"), [&](Index k) { return scene.label(k); });
    if (!point.chosen.empty()) {
        add(Tr::tr("At the start"), [&](Index k) { return estimateTexts(scene.member(k), before[k])[0]; });
    }
    add(Tr::tr("Prediction"), [&](Index k) { return estimateTexts(scene.member(k), now[k])[0]; });
    add(Tr::tr("95% interval"), [&](Index k) {
        const std::array texts = estimateTexts(scene.member(k), now[k]);
        return Tr::tr("%1 to %2", "an interval").arg(texts[1], texts[2]);
    });
    if (scene.requiresAnything()) {
        add(Tr::tr("Requirement"), [&](Index k) { return scene.requirement(k); });
        add(Tr::tr("Chance of meeting it"), [&](Index k) {
            return scene.requirement(k).isEmpty() ? QString()
                                                  : shareText(scene.specification.chanceOf(k, now[k]));
        });
    }
    return table;
}

std::vector<Plot> jointProfilePlots(const JointScene& scene, const model::OperatingPoint& point,
                                    const Indices& factors) {
    const std::vector<model::Estimate> now = scene.joint.estimates(point);
    const bool ofChances = scene.requiresAnything();
    const Indices drawn = membersToDraw(scene, now, factors);
    std::vector<Plot> plots;
    for (const Index f : factors) {
        const model::Factor& factor = scene.controls().factors()[f];
        const Vector tried =
            Vector::LinSpaced(factor.levels.isEmpty() ? pointsOfJointProfile : factor.levels.size(),
                              std::min(factor.low, point.values[f]), std::max(factor.high, point.values[f]));
        model::OperatingPoint swept = point;
        swept.set(f, point.values[f]);
        Matrix values = point.values.transpose().replicate(tried.size(), 1);
        values.col(f) = tried;
        const std::vector<std::vector<model::Estimate>> along = scene.joint.estimates(values, swept);
        XyPlot plot{factor.name,
                    {.label = factor.unit, .levels = factor.levels},
                    ofChances ? Axis{.label = Tr::tr("Chance (%)"), .mustShow = {0, 100}}
                              : Axis{.label = Tr::tr("Change (std. dev.)"), .mustShow = {-1, 1}},
                    {},
                    {},
                    {{point.values[f], {}}}};
        const auto draw = [&](const QString& name, Hue hue, Stroke stroke, const auto& heightOf) {
            // One legend serves all the plots.
            plot.series.push_back(
                {plots.empty() ? name : QString(), hue, stroke, toStdVector(tried), mapped(along, heightOf)});
        };
        for (Index line = 0; const Index k : drawn) {
            draw(model::memberName(scene.member(k)), groupHue(line), groupStroke(line + 1),
                 [&, scale = scaleOfMember(scene.member(k))](const std::vector<model::Estimate>& all) {
                     return ofChances ? 100 * scene.specification.chanceOf(k, all[k])
                                      : (all[k].prediction - now[k].prediction) / scale;
                 });
            ++line;
        }
        if (ofChances) {
            draw(
                Tr::tr("All at once"), Hue::Ink, Stroke::Solid, [&](const std::vector<model::Estimate>& all) {
                    return 100 * scene.specification.chance(all, model::JointSpecification::Precision::Rough);
                });
        }
        plots.emplace_back(std::move(plot));
    }
    return plots;
}

Document jointSimilarRows(const JointScene& scene, const model::OperatingPoint& point,
                          const model::OperatingRegion& region, const model::RealRows& rows) {
    Document document;
    if (rows.sourceRows.empty()) {
        return document;
    }
    ResultTable table{
        Tr::tr("The real rows that are most like this scenario"),
        {{Tr::tr("Item"), ResultTable::Format::Text}, {Tr::tr("Scenario"), ResultTable::Format::Text}}};
    for (const Index row : rows.sourceRows) {
        table.fields.push_back({Tr::tr("Row %1").arg(formatCount(row)), ResultTable::Format::Text});
    }
    for (Index k = 0; const model::Estimate& estimate : scene.joint.estimates(point)) {
        table.rows.push_back({scene.label(k), estimateTexts(scene.member(k), estimate)[0]});
        std::ranges::for_each(rows.sourceRows, [&](Index row) {
            table.rows.back().emplace_back(formatNumber(scene.measured.valueOf(k, row)));
        });
        ++k;
    }
    for (const Index f : region.factors()) {
        const model::Factor& factor = scene.controls().factors()[f];
        table.rows.push_back({Column{factor.name, factor.unit}.label(), factor.figure(point.values[f])});
        for (Index row = 0; row < rows.values.rows(); ++row) {
            table.rows.back().emplace_back(factor.figure(scene.controls().factorValuesIn(rows, row)[f]));
        }
    }
    document.addTable(std::move(table));
    return document;
}

Document jointScenarios(const JointScene& scene, const std::vector<NamedPoint>& scenarios) {
    ResultTable table{Tr::tr("Side by side"), {{Tr::tr("Item"), ResultTable::Format::Text}}};
    std::ranges::for_each(scenarios, [&](const NamedPoint& one) {
        table.fields.push_back({one.name, ResultTable::Format::Text});
    });
    const auto add = [&](const QString& item,
                         const std::function<QString(const model::OperatingPoint&)>& textOf) {
        table.rows.push_back({item});
        std::ranges::for_each(
            scenarios, [&](const NamedPoint& one) { table.rows.back().emplace_back(textOf(one.point)); });
    };
    if (scene.requiresAnything()) {
        add(Tr::tr("Chance of a good part"),
            [&](const model::OperatingPoint& point) { return shareText(scene.chanceAt(point)); });
    }
    for (Index k = 0; k < scene.memberCount(); ++k) {
        add(scene.label(k), [&](const model::OperatingPoint& point) {
            return estimateTexts(scene.member(k), scene.joint.estimates(point)[k])[0];
        });
    }
    add(Tr::tr("Extrapolation"), [&](const model::OperatingPoint& point) {
        return extrapolationWarnings(scene.controls(), point, model::OperatingRegion(scene.controls(), point))
                       .isEmpty()
                   ? Tr::tr("no")
                   : Tr::tr("yes");
    });
    for (const Index f : differingFactors(scene.controls(), scenarios)) {
        const model::Factor& factor = scene.controls().factors()[f];
        add(Column{factor.name, factor.unit}.label(),
            [&](const model::OperatingPoint& point) { return factor.figure(point.values[f]); });
    }
    Document document;
    document.addTable(std::move(table));
    return document;
}

QJsonObject jointPointJson(const JointScene& scene, const model::OperatingPoint& point) {
    const std::vector<model::Estimate> estimates = scene.joint.estimates(point);
    const auto memberJson = [&](Index k) {
        QJsonObject json{{"response", scene.member(k).response},
                         {"prediction", estimates[k].prediction},
                         {"lower", estimates[k].lower},
                         {"upper", estimates[k].upper}};
        if (scene.member(k).classes) {
            json["class"] = scene.member(k).outcome;
        }
        if (!scene.requirement(k).isEmpty()) {
            json["out_of_specification"] = 1 - scene.specification.chanceOf(k, estimates[k]);
        }
        return json;
    };
    QJsonObject json{{"values", valuesJson(scene.controls(), point)},
                     {"responses", jsonArray(firstIndices(scene.memberCount()), memberJson)}};
    if (scene.requiresAnything()) {
        json["out_of_specification"] = 1 - scene.specification.chance(estimates);
    }
    return json;
}

}  // namespace covaria::present
