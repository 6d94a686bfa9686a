#include "core/present/what_if/answer.h"

#include "core/base/statistics.h"
#include "core/present/what_if/comparisons.h"
#include "core/present/what_if/joint_answer.h"
#include "core/present/what_if/lever_sentences.h"
#include "core/present/what_if/lines.h"
#include "core/present/what_if/profiles.h"
#include "core/present/what_if/questions.h"
#include "core/present/what_if/sentences.h"
#include "core/present/what_if/settling.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::present {
namespace {

class WhatIf {
public:
    WhatIf(const model::Profiler& profiler, const study::AnalysisRequest& request, const RunContext& context)
        : request_(request), profiler_(profiler), model_(profiler.model()), table_(request.table),
          settings_(request.settings), context_(context), limits_(limitsForModel(model_, settings_, true)),
          kind_(settings_.choice<GoalKind>("goal")),
          start_(pointOfScenario(profiler, scenarioOfSettings(settings_), table_, context)), answer_{start_} {
    }

    WhatIfAnswer run(Index mostProfiles) {
        const model::OperatingPoint& point = answer_.point;
        Document& summary = answer_.summary;
        if (kind_ != GoalKind::Target || settings_.has("target")) {
            suggest();
        } else if (!profiler_.drivers(point.linked).empty()) {
            summary.addFinding(predictionAndGain(point));
        }
        if (profiler_.drivers(point.linked).empty() && profiler_.levers()) {
            summary.addFinding(Tr::tr("Findings names no lever (a column that you can change to move the "
                                      "response), so What-if cannot tell what a change would do."));
            summary.addText(Tr::tr(
                "To see the model's predictions anyway, untick Work from the levers (--no-levers). Those "
                "predictions show correlations in the data, and not what a change would achieve."));
        } else if (profiler_.drivers(point.linked).empty()) {
            summary.addFinding(
                Tr::tr("This model is only the mean of the response, so it cannot tell what a change "
                       "would do. Findings gives the effect of any driver."));
        } else if (!model_.predictive) {
            summary.addParagraphs(Paragraph::Tone::Warning,
                                  {Tr::tr("The model predicts no better than the mean of the response does, "
                                          "so its effects may be due to chance.")});
        }
        summary.addText(describeShares(profiler_, point, limits_, answer_.json));
        const model::OperatingRegion& region = regionOfAnswer();
        summary.addParagraphs(Paragraph::Tone::Warning, extrapolationWarnings(profiler_, point, region));
        if (profiler_.levers()) {
            tellOfLevers();
        } else {
            summary.addParagraphs(Paragraph::Tone::Warning, {nonDriverWarning(profiler_, point)});
            tellOfUnfeltDrivers();
        }
        const Settling settling(profiler_, point);
        summary.addText(settling.sentence());
        answer_.settling = settling.plot();
        const model::RealRows similar = region.nearest(profiler_.designRows(point), table_, 5);
        const bool belied = beliesThePrediction(similar);
        if (belied) {
            summary.addParagraphs(Paragraph::Tone::Warning,
                                  {similarSentence(similar) + u' ' +
                                   Tr::tr("That is outside the predicted interval, so the plant's data does "
                                          "not yet confirm this prediction.")});
        }
        summary.addNote(QStringList{followersSentence(profiler_, point),
                                    belied ? QString() : similarSentence(similar), startSentence(region)}
                            .join(u' ')
                            .trimmed());
        summary.addNote(reversalSentence(profiler_, point));
        summary.addNote(leversNote(profiler_, point));
        if (!model_.drivers && !point.chosen.empty()) {
            summary.addNote(Tr::tr("This model's columns were not tested as drivers. Before you act, check "
                                   "the change with the model of Findings (Analyse)."));
        }
        answer_.similarRows = similarRowsView(profiler_, point, region, similar);
        answer_.json["similar_rows"] = similarRowsJson(profiler_, region, similar);
        const QJsonObject figures = pointJson(profiler_, point, limits_);
        for (const QString& key : figures.keys()) {
            answer_.json[key] = figures[key];
        }
        answer_.json["before"] = pointJson(profiler_, profiler_.originOf(point), limits_);
        if (model_.reach() > 0 || settling.steps() > 0) {
            answer_.json["settles_after"] = static_cast<double>(settling.steps());
        }
        compareScenarios();
        const Indices& drivers = profiler_.drivers(point.linked);
        answer_.profiles =
            profilePlots(profiler_, point,
                         {drivers.begin(), drivers.begin() + std::min(mostProfiles, std::ssize(drivers))});
        return std::move(answer_);
    }

private:
    /// Only once any suggestion is made.
    const model::OperatingRegion& regionOfAnswer() {
        return region_ ? *region_ : region_.emplace(profiler_, answer_.point);
    }

    void suggest() {
        const std::vector<model::FactorBounds> bounds =
            settings_.list("move").isEmpty() ? settingsToMove(profiler_, start_.linked)
                                             : readBounds(profiler_, settings_.list("move"), start_.linked);
        if (bounds.empty() && profiler_.levers()) {
            if (!profiler_.drivers(start_.linked).empty()) {
                answer_.summary.addFinding(
                    Tr::tr("The levers are all categories or measured beforehand, so none is changed "
                           "automatically. Choose the columns that may move (--move)."));
            }
            answer_.json["reaches"] = false;
            return;
        }
        if (bounds.empty()) {
            throw usageError(Tr::tr("Choose at least one column that may move (--move)."));
        }
        movable_ = mapped(bounds, &model::FactorBounds::factor);
        const bool extrapolates = settings_.flag("extrapolate");
        const model::OperatingPoint bounded = profiler_.settled(model::withinBounds(start_, bounds));
        model::Suggestion suggestion = model::suggestChange(
            profiler_, bounded, goalOfSettings(model_, settings_, limits_, profiler_.estimate(bounded)),
            bounds, extrapolates ? model::Territory::Anywhere : model::Territory::Known, context_.part(0, 1));
        // The goal knows only the prediction, and not that the dispersion may grow with it.
        if (kind_ == GoalKind::Limits && shareAt(suggestion.point) > shareAt(bounded)) {
            suggestion = {bounded, false};
        }
        answer_.point = suggestion.point;
        const model::Estimate estimate = profiler_.estimate(suggestion.point);
        const bool reaches = kind_ == GoalKind::Target
                                 ? suggestion.reaches
                                 : kind_ != GoalKind::Limits || limits_.holds(estimate.prediction);
        QString miss;
        if (!reaches) {
            miss = kind_ == GoalKind::Target ? Tr::tr("The target is out of reach.")
                                             : Tr::tr("The limits are out of reach.");
        }
        const QString finding = (miss + u' ' + predictionAndGain(suggestion.point)).trimmed();
        const bool known =
            !extrapolates && extrapolationWarnings(profiler_, answer_.point, regionOfAnswer()).isEmpty();
        const QString moves = movesSentence(suggestion, reaches, known);
        answer_.summary.addFinding(finding);
        answer_.summary.addText(moves);
        answer_.json["reaches"] = reaches;
        answer_.json["suggestion"] = answer_.suggestion =
            QStringList{startingSentence(), moves, finding}.join(u' ').trimmed();
    }

    QString predictionAndGain(const model::OperatingPoint& point) const {
        return (predictionSentence(model_, profiler_.estimate(point)) + u' ' + gainSentence(profiler_, point))
            .trimmed();
    }

    void tellOfLevers() {
        const model::OperatingPoint& point = answer_.point;
        // A goal is told of the settings that it had to leave alone.
        const Indices passedOver = indicesWhere(std::ssize(profiler_.factors()), [&](Index f) {
            const model::Factor& factor = profiler_.factors()[f];
            return answer_.json.contains("reaches") && settings_.list("move").isEmpty() &&
                   (factor.mark == ProcessRole::Setting || factor.standing == model::Standing::Feedback);
        });
        answer_.summary.addParagraphs(
            Paragraph::Tone::Warning,
            noPromiseWarnings(profiler_, concatenated<Index>({point.chosen, passedOver}), point.linked));
        const model::Estimate gain = profiler_.gain(profiler_.originOf(point), point);
        answer_.json["change"] =
            QJsonObject{{"value", gain.prediction}, {"lower", gain.lower}, {"upper", gain.upper}};
        if (const Index grade = profiler_.levers()->gradeOf(profiler_.originOf(point).values); grade >= 0) {
            answer_.json["group"] = static_cast<double>(grade + 1);
        }
    }

    void tellOfUnfeltDrivers() {
        const Indices unfelt = unfeltDrivers(profiler_, answer_.point);
        const bool asked = std::ranges::any_of(unfelt, [&](Index f) {
            return std::ranges::count(start_.chosen, f) + std::ranges::count(movable_, f) > 0;
        });
        answer_.summary.addParagraphs(asked ? Paragraph::Tone::Warning : Paragraph::Tone::Note,
                                      {unfeltSentence(profiler_, unfelt)});
    }

    double shareAt(const model::OperatingPoint& point) const {
        return limits_.shareOutside(profiler_.estimate(point));
    }

    /// For where the controls are not in sight; empty at the typical values.
    QString startingSentence() const {
        const std::optional<Index> row = settings_.optionalInteger("row");
        const QString moves = movesBetween(profiler_, profiler_.originOf(start_), start_);
        return ((row ? Tr::tr("The scenario starts from row %1.").arg(formatCount(*row)) : QString()) + u' ' +
                (moves.isEmpty() ? QString() : Tr::tr("Moved by hand: %1.").arg(moves)))
            .trimmed();
    }

    QString movesSentence(const model::Suggestion& suggestion, bool reaches, bool known) const {
        const QString moves = movesBetween(profiler_, start_, suggestion.point);
        const QString scope =
            known ? Tr::tr("Within these bounds and the conditions that the plant has already run")
                  : Tr::tr("Within these bounds");
        if (moves.isEmpty()) {
            return suggestion.reaches
                       ? Tr::tr("The prediction is on target already.")
                       : (profiler_.levers()
                              ? Tr::tr("%1, no change to these columns is certain to improve the result.")
                              : Tr::tr("%1, no change to these columns improves the prediction."))
                             .arg(scope);
        }
        if (!reaches) {
            return Tr::tr("%1, the closest result comes from moving %2.").arg(scope, moves);
        }
        if (kind_ == GoalKind::Target) {
            return Tr::tr("The smallest change that reaches the target moves %1.").arg(moves);
        }
        const QStringList patterns{{},
                                   Tr::tr("%1, the lowest prediction comes from moving %2."),
                                   Tr::tr("%1, the highest prediction comes from moving %2."),
                                   Tr::tr("%1, Covaria suggests moving %2 to stay within the limits.")};
        return patterns[static_cast<int>(kind_)].arg(scope, moves);
    }

    bool beliesThePrediction(const model::RealRows& similar) const {
        if (similar.response.size() < 2 || model_.sample.response.size() < 2 ||
            model_.fit.family.givesProbability() || answer_.point.chosen.empty()) {
            return false;
        }
        const model::Estimate estimate = profiler_.estimate(answer_.point);
        // A precise model's interval is narrower than the step to the nearest rows, so it alone won't do.
        const double deviation = summarize(spanOf(model_.sample.response)).deviation;
        return similar.response.minCoeff() > std::max(estimate.upper, estimate.prediction + deviation) ||
               similar.response.maxCoeff() < std::min(estimate.lower, estimate.prediction - deviation);
    }

    QString similarSentence(const model::RealRows& similar) const {
        const Index count = similar.response.size();
        if (count < 2) {
            return {};
        }
        if (model_.fit.family.givesProbability()) {
            return Tr::tr("This outcome occurred in %1 of the %2 real rows that are most like this scenario.")
                .arg(formatNumber(similar.response.sum()), formatCount(count));
        }
        return Tr::tr(
                   "In the %1 real rows that are most like this scenario, the response ranged from %2 to %3.")
            .arg(formatCount(count), formatNumber(similar.response.minCoeff()),
                 withUnit(formatNumber(similar.response.maxCoeff()), model_.unit));
    }

    QString startSentence(const model::OperatingRegion& region) const {
        return !settings_.has("row") && !model_.isOfTrial() &&
                       region.noveltyScore(profiler_.designRows(profiler_.typical())) > 1
                   ? Tr::tr("The plant has rarely run with all columns at their typical values at once, so a "
                            "real row is a better starting point.")
                   : QString();
    }

    void compareScenarios() {
        const std::vector<NamedPoint> scenarios =
            keptScenarios(profiler_, start_, request_, context_, answer_.scenarios);
        if (scenarios.size() > 1) {
            answer_.scenarios.append(scenariosView(profiler_, scenarios, limits_));
            answer_.json["scenarios"] = scenariosJson(scenarios, [this](const model::OperatingPoint& point) {
                return pointJson(profiler_, point, limits_);
            });
        }
    }

    const study::AnalysisRequest& request_;
    const model::Profiler& profiler_;
    const model::SavedModel& model_;
    const Table& table_;
    const Settings& settings_;
    const RunContext& context_;
    model::SpecificationLimits limits_;
    GoalKind kind_;
    model::OperatingPoint start_;
    Indices movable_;  ///< By a suggestion.
    WhatIfAnswer answer_;
    std::optional<model::OperatingRegion> region_;
};

/// If no setting is a lever. Where the user has marked any, the other levers are readings.
std::vector<model::FactorBounds> leversToMove(const model::Profiler& profiler, bool linked) {
    const std::vector<model::Factor>& factors = profiler.factors();
    Indices chosen = indicesWhere(std::ssize(factors), [&](Index f) {
        return factors[f].mark == ProcessRole::Setting && !factors[f].isBound(linked);
    });
    if (chosen.empty()) {
        chosen = without(profiler.drivers(linked), [&](Index f) {
            return !factors[f].levels.isEmpty() || factors[f].mark == ProcessRole::Beforehand ||
                   (linked &&
                    std::ranges::count(profiler.levers()->paths, f, &model::LeverModel::Link::to) > 0);
        });
    }
    return mapped(chosen, [&](Index f) { return model::FactorBounds{f, factors[f].low, factors[f].high}; });
}

ResultTable valuesTable(const model::Profiler& profiler, const model::OperatingPoint& point) {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("The scenario"),
                      {{Tr::tr("Column"), Format::Text},
                       {Tr::tr("Value"), Format::Text},
                       {Tr::tr("At the start"), Format::Text}},
                      {},
                      20};
    const Vector origin = profiler.originOf(point).values;
    for (const Index f : profiler.drivers(point.linked)) {
        const model::Factor& factor = profiler.factors()[f];
        table.rows.push_back({factor.name, factor.text(point.values[f]), factor.text(origin[f])});
    }
    return table;
}

}  // namespace

WhatIfAnswer answerWhatIf(const model::Profiler& profiler, const study::AnalysisRequest& request,
                          const RunContext& context, Index mostProfiles) {
    const bool jointly = profiler.model().isJoint() ||
                         request.settings.choice<GoalKind>("goal") == GoalKind::Desirability ||
                         !request.settings.list("axis").isEmpty();
    return jointly ? answerJointly(profiler, request, context, mostProfiles)
                   : WhatIf(profiler, request, context).run(mostProfiles);
}

Document whatIfPage(const model::Profiler& profiler, const WhatIfAnswer& answer) {
    Document document = answer.summary;
    document.append(answer.window);
    document.append(answer.settling);
    document.addPlotsInPairs(answer.profiles);
    document.addTable(valuesTable(profiler, answer.point));
    document.append(answer.similarRows);
    if (!answer.scenarios.blocks.empty()) {
        document.addHeading(Tr::tr("The scenarios that were kept"));
        document.append(answer.scenarios);
    }
    return document;
}

std::vector<model::FactorBounds> settingsToMove(const model::Profiler& profiler, bool linked) {
    std::vector<model::FactorBounds> bounds;
    for (const Index f : profiler.drivers(linked)) {
        const model::Factor& factor = profiler.factors()[f];
        const bool outranked =
            !factor.drives && !bounds.empty() && profiler.factors()[bounds[0].factor].drives;
        if (factor.mark == ProcessRole::Setting && (factor.levels.isEmpty() || profiler.levers()) &&
            !outranked) {
            bounds.push_back({f, factor.low, factor.high});
        }
    }
    return bounds.empty() && profiler.levers() ? leversToMove(profiler, linked) : bounds;
}

}  // namespace covaria::present
