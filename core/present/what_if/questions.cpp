#include "core/present/what_if/questions.h"

#include "core/present/what_if/answer.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::present {

model::SpecificationLimits limitsForModel(const model::SavedModel& model, const Settings& settings,
                                          bool isAimedAt) {
    capability::Limits given{settings.optionalNumber("lower-limit").value_or(-infinity),
                             settings.optionalNumber("upper-limit").value_or(infinity)};
    given = isAimedAt ? given : capability::Limits();
    for (const capability::Limits& otherwise :
         {study::specificationOf(model.response, settings.list("spec")), model.limits}) {
        given = given.given() || model.fit.family.givesProbability() ? given : otherwise;
    }
    const auto [lower, upper] = given;
    const model::SpecificationLimits limits(model, lower, upper);
    if (limits.given() && model.fit.family.givesProbability()) {
        throw usageError(Tr::tr("A yes/no response has no specification limits: its probability already is "
                                "the share of such parts. Choose the goal The least instead."));
    }
    if (lower > upper) {
        throw usageError(Tr::tr("The lower limit must not be above the upper limit."));
    }
    return limits;
}

model::Goal goalOfSettings(const model::SavedModel& model, const Settings& settings,
                           const model::SpecificationLimits& limits, const model::Estimate& start) {
    const auto kind = settings.choice<GoalKind>("goal");
    if (kind == GoalKind::Target) {
        const double target = settings.number("target");
        if (model.fit.family.givesProbability() && (target < 0 || target > 1)) {
            throw usageError(Tr::tr("The target is a probability, so it must lie between 0 and 1."));
        }
        return model::Goal::reaching(target, start.prediction);
    }
    if (kind != GoalKind::Limits) {
        return kind == GoalKind::Least ? model::Goal::least() : model::Goal::greatest();
    }
    if (!limits.given()) {
        throw usageError(
            Tr::tr("Give a lower limit, an upper limit or both (--lower-limit, --upper-limit)."));
    }
    return model::Goal::within(limits, start);
}

model::OperatingPoint pointOfScenario(const model::Profiler& profiler, const KeptScenario& scenario,
                                      const Table& table, const RunContext& context) {
    model::OperatingPoint origin =
        scenario.row
            ? profiler.pointIn(model::designRowAt(profiler.model(), table, *scenario.row, context.part(1, 0)))
            : profiler.typical();
    origin.linked = scenario.linked;
    return withLines(profiler, origin, scenario.lines);
}

std::vector<NamedPoint> keptScenarios(const model::Profiler& profiler, const model::OperatingPoint& start,
                                      const study::AnalysisRequest& request, const RunContext& context,
                                      Document& remarks) {
    const std::optional<Index> row = request.settings.optionalInteger("row");
    std::vector<NamedPoint> scenarios{
        {row ? Tr::tr("Row %1").arg(formatCount(*row)) : Tr::tr("Typical values"), profiler.originOf(start)}};
    for (const QString& line : request.settings.list("scenario")) {
        const KeptScenario kept = readScenario(profiler, line);
        try {
            scenarios.push_back({kept.name, pointOfScenario(profiler, kept, request.table, context)});
        } catch (const std::runtime_error& error) {
            // It may have been kept with another model, and must not block this one.
            remarks.addParagraphs(
                Paragraph::Tone::Warning,
                {Tr::tr("The scenario %1 is left out. %2").arg(quoted(kept.name), messageOf(error))});
        }
    }
    return scenarios;
}

Index memberNamed(const model::Models& members, const QString& name) {
    const QStringList names =
        mapped<QList>(members, [](const std::shared_ptr<const model::SavedModel>& member) {
            return model::memberName(*member);
        });
    if (!name.isEmpty() && !names.contains(name)) {
        throw usageError(Tr::tr("The model has no response or class %1. It has %2.")
                             .arg(quoted(name), formatNames(names, 12)));
    }
    return std::max<Index>(names.indexOf(name), 0);
}

std::map<Index, capability::Desirability> readWishes(const model::Models& members, const QStringList& lines) {
    const QString form = Tr::tr("Write “Yield = 80..97”, from the unacceptable value to the ideal one, or "
                                "“Width = 55..57.5..60” for a target (--desire).");
    std::map<Index, capability::Desirability> wishes;
    for (const QString& line : lines) {
        const QString name = line.section(u'=', 0, -2).trimmed();
        const std::vector<double> values =
            mapped(line.section(u'=', -1).replace(u',', u'.').split(".."),
                   [](const QString& text) { return ordinaryNumber(text.trimmed()).value_or(missingValue); });
        capability::Desirability wish{0, 0, 0};
        if (values.size() == 3) {
            wish = {values[0], values[1], values[2]};
        } else if (values.size() == 2) {
            wish = values[0] < values[1] ? capability::Desirability{values[0], values[1], infinity}
                                         : capability::Desirability{-infinity, values[1], values[0]};
        }
        if (name.isEmpty() || line.contains("...") || !(wish.lowest < wish.ideal) ||
            !(wish.ideal < wish.highest)) {
            throw usageError(Tr::tr("The desirability goal %1 cannot be read.").arg(quoted(line)) + u' ' +
                             form);
        }
        wishes[memberNamed(members, name)] = wish;
    }
    if (wishes.empty()) {
        throw usageError(Tr::tr("Say what is desired of each response.") + u' ' + form);
    }
    return wishes;
}

}  // namespace covaria::present
