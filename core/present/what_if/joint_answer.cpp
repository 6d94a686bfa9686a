#include "core/present/what_if/joint_answer.h"

#include "core/model/joint_prediction.h"
#include "core/present/table_view.h"
#include "core/present/what_if/questions.h"
#include "core/present/what_if/sentences.h"
#include "core/present/what_if/settling.h"
#include "core/present/what_if/window_views.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::present {

namespace {

/// Below this chance, most parts miss a limit even at the best settings. The trade-off then takes the place
/// of the ranges.
constexpr double leastChanceOfWindow = 0.5;

/// One or two rows are no check of a chance.
constexpr Index fewestSimilarRows = 3;

/// The trade-off is told for so many of the responses that fare worst.
constexpr Index mostMembersInTradeOff = 4;

/// A response conflicts with the others if it alone could have this much more chance.
constexpr double leastCostOfConflict = 0.05;

class JointWhatIf {
public:
    JointWhatIf(const model::Profiler& profiler, const study::AnalysisRequest& request,
                const RunContext& context)
        : controls_(profiler), request_(request), settings_(request.settings), context_(context),
          joint_(profiler), aimedAt_(memberNamed(joint_.models(), settings_.text("for"))),
          specification_(joint_.models(),
                         mapped(firstIndices(std::ssize(joint_.models())),
                                [this](Index k) {
                                    return limitsForModel(*joint_.models()[k], settings_, k == aimedAt_);
                                }),
                         profiler.model().errorCorrelations),
          measured_(specification_, request.table), scene_{joint_, specification_, measured_},
          start_(pointOfScenario(profiler, scenarioOfSettings(settings_), request.table, context)),
          answer_{start_} {}

    WhatIfAnswer run(Index mostProfiles) {
        const model::OperatingPoint& point = answer_.point;
        Document& summary = answer_.summary;
        const QString moves = kind() != GoalKind::Target || settings_.has("target") ? suggest() : QString();
        summary.addFinding(headline());
        summary.addText(moves);

        const model::OperatingRegion region(controls_, point);
        summary.addParagraphs(Paragraph::Tone::Warning, extrapolationWarnings(controls_, point, region));
        summary.addTable(responsesTable(scene_, point));
        summary.addParagraphs(Paragraph::Tone::Warning, {unknownEffects()});
        const model::RealRows similar = region.nearest(controls_.designRows(point), request_.table, 5);
        tellOfSimilarRows(similar);
        addNotes();
        if (scene_.requiresAnything()) {
            addWindow();
        }
        const QJsonObject figures = jointPointJson(scene_, point);
        std::ranges::for_each(figures.keys(), [&](const QString& key) { answer_.json[key] = figures[key]; });
        answer_.json["before"] = jointPointJson(scene_, controls_.originOf(point));
        if (!moves.isEmpty()) {
            answer_.json["suggestion"] = answer_.suggestion =
                QStringList{moves, headline(), rangesSentence()}.join(u' ').trimmed();
        }
        answer_.similarRows = jointSimilarRows(scene_, point, region, similar);
        if (const std::vector<NamedPoint> scenarios =
                keptScenarios(controls_, start_, request_, context_, answer_.scenarios);
            scenarios.size() > 1) {
            answer_.scenarios.append(jointScenarios(scene_, scenarios));
            answer_.json["scenarios"] = scenariosJson(
                scenarios, [this](const model::OperatingPoint& one) { return jointPointJson(scene_, one); });
        }
        const Indices& drivers = controls_.drivers(point.linked);
        answer_.profiles = jointProfilePlots(
            scene_, point, {drivers.begin(), drivers.begin() + std::min(mostProfiles, std::ssize(drivers))});
        return std::move(answer_);
    }

private:
    GoalKind kind() const { return settings_.choice<GoalKind>("goal"); }
    model::Territory territory() const {
        return settings_.flag("extrapolate") ? model::Territory::Anywhere : model::Territory::Known;
    }
    bool hasMoved() const {
        return !movesBetween(controls_, controls_.originOf(answer_.point), answer_.point).isEmpty();
    }

    QString headline() const {
        if (controls_.drivers(start_.linked).empty()) {
            return Tr::tr("Findings names no lever (a column that you can change to move the response), so "
                          "What-if cannot tell what a change would do.");
        }
        if (!scene_.requiresAnything()) {
            return Tr::tr("No response has specification limits yet. Enter them to see the chance of a good "
                          "part and the operating window.");
        }
        const QString now = shareText(scene_.chanceAt(answer_.point));
        if (search_ && kind() == GoalKind::Limits && scene_.chanceAt(answer_.point) < leastChanceOfWindow) {
            return Tr::tr("No settings were found at which most parts meet every requirement. The best "
                          "chance is %1, so look at the trade-off before you change anything.")
                .arg(now);
        }
        return hasMoved()
                   ? Tr::tr("The chance of a good part, which meets every requirement, would be %1. At the "
                            "start it is %2.")
                         .arg(now, shareText(scene_.chanceAt(controls_.originOf(answer_.point))))
                   : Tr::tr("The chance of a good part, which meets every requirement, is %1.").arg(now);
    }

    /// Moves the answer's point, and says how.
    QString suggest() {
        const std::vector<model::FactorBounds> bounds =
            settings_.list("move").isEmpty() ? settingsToMove(controls_, start_.linked)
                                             : readBounds(controls_, settings_.list("move"), start_.linked);
        if (kind() == GoalKind::Limits && !scene_.requiresAnything()) {
            throw usageError(Tr::tr("Give the limits of at least one response (--spec)."));
        }
        answer_.json["reaches"] = false;
        if (bounds.empty()) {
            return Tr::tr(
                "No lever can be changed automatically. Choose the columns that may move (--move).");
        }
        const model::JointSearch& search = search_.emplace(joint_, start_, bounds, territory());
        QString aim = Tr::tr("The best chance of a good part");
        if (kind() == GoalKind::Limits) {
            answer_.point = search.mostLikely(specification_, context_.part(0, 0.5));
            answer_.json["reaches"] = scene_.chanceAt(answer_.point) >= leastChanceOfWindow;
        } else if (kind() == GoalKind::Desirability) {
            const std::map<Index, capability::Desirability> wishes =
                readWishes(joint_.models(), settings_.list("desire"));
            answer_.point = search.mostDesirable(wishes, context_.part(0, 1));
            const double overall =
                std::max(model::desirabilityOf(wishes, joint_.estimates(answer_.point)), 0.0);
            answer_.json["desirability"] = overall;
            answer_.json["reaches"] = overall > 0;
            aim = overall > 0 ? Tr::tr("The highest desirability, %1 on a scale from 0 to 1,")
                                    .arg(formatDecimals(overall, 2))
                              : Tr::tr("No settings make every response acceptable. The closest result");
        } else {
            aim = aimAtOne(search);
        }
        const QString moves = movesBetween(controls_, start_, answer_.point);
        return moves.isEmpty()
                   ? Tr::tr("Within the bounds, no change to these columns is certain to improve the result.")
                   : Tr::tr("%1 comes from moving %2.").arg(aim, moves);
    }

    /// As for a single response. Returns what was aimed at.
    QString aimAtOne(const model::JointSearch& search) {
        const model::Profiler& own = joint_.member(aimedAt_);
        std::vector<model::FactorBounds> bounds =
            without(search.bounds(), [&](const model::FactorBounds& range) {
                return joint_.placeIn(aimedAt_, range.factor) < 0;
            });
        std::ranges::for_each(bounds, [&](model::FactorBounds& range) {
            range.factor = joint_.placeIn(aimedAt_, range.factor);
        });
        const model::OperatingPoint from = own.settled(joint_.pointFor(aimedAt_, search.start()));
        const model::Goal goal =
            goalOfSettings(own.model(), settings_, specification_.limits(aimedAt_), own.estimate(from));
        const model::Suggestion found =
            bounds.empty() ? model::Suggestion{from}
                           : model::suggestChange(own, from, goal, bounds, territory(), context_.part(0, 1));
        answer_.point = controls_.settled(joint_.pointFrom(aimedAt_, found.point, search.start()));
        answer_.json["reaches"] = found.reaches || kind() != GoalKind::Target;
        const QStringList aims{found.reaches
                                   ? Tr::tr("Reaching the target for %1")
                                   : Tr::tr("The target for %1 is out of reach. The closest result"),
                               Tr::tr("The lowest prediction of %1"), Tr::tr("The highest prediction of %1")};
        return aims[static_cast<int>(kind())].arg(quoted(model::memberName(own.model())));
    }

    /// A lever of one response may well act on another, although the data could not show it.
    QString unknownEffects() const {
        QStringList pairs;
        const Vector origin = controls_.originOf(answer_.point).values;
        for (const Index f : without(answer_.point.chosen, [&](Index g) {
                 return answer_.point.values[g] == origin[g] || !controls_.levers();
             })) {
            const Indices open = indicesWhere(scene_.memberCount(), [&](Index k) {
                const Index place = joint_.placeIn(k, f);
                return place < 0 ||
                       (joint_.member(k).factors()[place].standing != model::Standing::NoEffect &&
                        std::ranges::count(joint_.member(k).drivers(true), place) == 0);
            });
            if (!open.empty()) {
                pairs << Tr::tr("%1 (on %2)", "the effect of a column on a response")
                             .arg(quoted(controls_.factors()[f].name), namesOfMembers(open));
            }
        }
        return pairs.isEmpty() ? QString()
                               : Tr::tr("The data cannot tell the effect of %1. The predictions use a rough "
                                        "estimate where there is one, and only a trial can settle it.")
                                     .arg(formatList(pairs, 3));
    }

    void tellOfSimilarRows(const model::RealRows& similar) {
        const std::vector<std::optional<bool>> verdicts =
            mapped(similar.sourceRows, [this](Index row) { return measured_.isGood(row); });
        const Index good = std::ranges::count(verdicts, true);
        const Index known = good + std::ranges::count(verdicts, false);
        if (known < fewestSimilarRows || !scene_.requiresAnything()) {
            return;
        }
        const QString sentence =
            Tr::tr("Of the %1 real rows that are most like this scenario, %2 met every requirement.")
                .arg(formatCount(known), formatCount(good));
        const double chance = scene_.chanceAt(answer_.point);
        if (hasMoved() && chance >= leastChanceOfWindow &&
            static_cast<double>(good) < chance * static_cast<double>(known) / 2) {
            answer_.summary.addParagraphs(
                Paragraph::Tone::Warning,
                {sentence + u' ' + Tr::tr("The plant's data does not yet confirm this prediction.")});
        } else {
            answer_.summary.addNote(sentence);
        }
    }

    QString namesOfMembers(const Indices& members) const {
        return formatNames(
            mapped<QList>(members, [this](Index k) { return model::memberName(scene_.member(k)); }));
    }

    void addNotes() {
        Document& summary = answer_.summary;
        QStringList goodClasses;
        for (const Index k : indicesWhere(scene_.memberCount(),
                                          [this](Index l) { return scene_.member(l).classes.has_value(); })) {
            goodClasses << Tr::tr("In a good part, %1 is %2.")
                               .arg(quoted(scene_.member(k).response),
                                    quoted(model::goodClassName(scene_.member(k))));
        }
        goodClasses.removeDuplicates();
        summary.addNote(goodClasses.join(u' '));
        if (const double share = measured_.shareGood(); !std::isnan(share)) {
            summary.addNote(Tr::tr("These chances assume that every other column stays constant. Of the real "
                                   "rows, %1 met every requirement.")
                                .arg(formatPercent(share)));
            answer_.json["measured_out_of_specification"] = 1 - share;
        }
        const std::vector<Settling> settlings = mapped(firstIndices(scene_.memberCount()), [this](Index k) {
            return Settling(joint_.member(k), joint_.pointFor(k, answer_.point));
        });
        if (const auto slowest = std::ranges::max_element(settlings, {}, &Settling::steps);
            slowest->steps() > 0) {
            summary.addNote(labelled(namesOfMembers({slowest - settlings.begin()}), slowest->sentence()));
        }
        summary.addNote(followersSentence(controls_, answer_.point));
        if (!controls_.levers()) {
            summary.addNote(Tr::tr("Work from the levers is off, so these predictions show correlations in "
                                   "the data, and not what a change would achieve."));
        }
    }

    /// Those that the user names, and then the amounts that may move, and the other drivers.
    Indices axesOfWindow() const {
        const auto isCategory = [this](Index f) { return !controls_.factors()[f].levels.isEmpty(); };
        const Indices named = mapped(settings_.list("axis"), [this](const QString& name) {
            return factorNamed(controls_, name, start_.linked);
        });
        if (named.size() > 2 || std::ranges::any_of(named, isCategory)) {
            throw usageError(Tr::tr("The operating window is drawn over two numeric settings (--axis)."));
        }
        Indices axes;
        for (const Index f : concatenated<Index>(
                 {named,
                  mapped(search_ ? search_->bounds() : settingsToMove(controls_, start_.linked),
                         &model::FactorBounds::factor),
                  controls_.drivers(start_.linked)})) {
            if (axes.size() < 2 && !isCategory(f) && std::ranges::count(axes, f) == 0) {
                axes.push_back(f);
            }
        }
        return axes.size() == 2 ? axes : Indices();
    }

    void addWindow() {
        const Indices& axes = answer_.axes = axesOfWindow();
        const std::optional<WindowSlice> slice =
            axes.empty()
                ? std::nullopt
                : std::make_optional<WindowSlice>(scene_, answer_.point, std::array{axes[0], axes[1]});
        const bool isBest = search_ && kind() == GoalKind::Limits;
        const double chance = scene_.chanceAt(answer_.point);
        level_ = settings_.optionalNumber("chance").value_or(
            model::usualChanceOfWindow(isBest || !slice ? chance : std::max(chance, slice->bestChance())));
        Document& window = answer_.window;
        window.addNote(isBest ? QString()
                              : Tr::tr("To get recommended ranges, ask for a suggestion with the goal Within "
                                       "the limits (--goal limits)."));
        std::vector<model::FactorBounds> box;
        if (search_ && isBest && chance < leastChanceOfWindow) {
            addTradeOff(*search_);
        }
        if (search_ && isBest && (chance >= leastChanceOfWindow || settings_.has("chance"))) {
            box = model::operatingWindow(joint_, specification_, *search_, answer_.point, level_,
                                         context_.part(0, 0.2));
            addRanges(search_->bounds(), box);
        }
        if (slice && (level_ >= leastChanceOfWindow / 2 || settings_.has("chance"))) {
            window.addPlots(slice->plot(level_, box));
            window.addNote(
                Tr::tr("In the green region, the chance of a good part is high enough, and the plant has "
                       "already run such settings. All other columns are held constant. On the line of a "
                       "specification limit, half the parts fall outside that limit. The points are real "
                       "rows, in which the other columns also varied."));
        } else if (!answer_.json.contains("trade_off")) {
            window.addText(slice ? Tr::tr("With the other columns held constant, no combination of these two "
                                          "settings gives a good chance of meeting every requirement.")
                                 : Tr::tr("The plot of the operating window needs two numeric levers."));
        }
    }

    QString rangesSentence() const {
        return answer_.ranges.columnCount() == 0
                   ? QString()
                   : Tr::tr("The chance of a good part stays at %1 or more as long as every setting stays "
                            "within its recommended range.")
                         .arg(formatPercent(level_));
    }

    void addRanges(const std::vector<model::FactorBounds>& moved,
                   const std::vector<model::FactorBounds>& box) {
        if (box.empty()) {
            answer_.window.addText(scene_.chanceAt(answer_.point) < level_
                                       ? Tr::tr("Even the best settings do not give a %1 chance of a good "
                                                "part, so there are no ranges to recommend.")
                                             .arg(formatPercent(level_))
                                       : QString());
            return;
        }
        answer_.ranges = rangesTable(controls_, answer_.point, moved, box);
        answer_.window.addFinding(rangesSentence());
        answer_.window.addTable(tableView(answer_.ranges));
        if (std::ranges::any_of(box,
                                [](const model::FactorBounds& range) { return range.low == range.high; })) {
            answer_.window.addText(
                Tr::tr("A setting that has no range cannot be varied on its own, for example because the "
                       "plant has always changed it together with another setting."));
        }
        answer_.window.addText(controls_.model().isOfTrial()
                                   ? QString()
                                   : Tr::tr("These ranges come from observational data. Confirm them with a "
                                            "trial before you adopt them as a standard."));
        answer_.rangesToPrint = {answer_.ranges.name, answer_.window.blocks};
        answer_.rangesToPrint.addTable(responsesTable(scene_, answer_.point));
        answer_.json["window"] = QJsonObject{
            {"chance", level_}, {"ranges", jsonArray(box, [this](const model::FactorBounds& range) {
                                     return QJsonObject{{"column", controls_.factors()[range.factor].name},
                                                        {"from", range.low},
                                                        {"to", range.high}};
                                 })}};
    }

    void addTradeOff(const model::JointSearch& search) {
        const std::vector<model::Estimate> estimates = joint_.estimates(answer_.point);
        const auto chanceOf = [&](Index k) { return specification_.chanceOf(k, estimates[k]); };
        Indices worst = specification_.required();
        std::ranges::stable_sort(worst, {}, chanceOf);
        worst.resize(std::min(std::ssize(worst), mostMembersInTradeOff));
        Document& window = answer_.window;
        window.addHeading(Tr::tr("The trade-off"));
        Indices conflicting;
        QJsonArray json;
        for (const Index k : worst) {
            const double alone = std::max(
                search.bestChanceOf(specification_, k, context_.part(0, 0.2 / mostMembersInTradeOff)),
                chanceOf(k));
            json.append(QJsonObject{{"response", model::memberName(scene_.member(k))},
                                    {"chance", chanceOf(k)},
                                    {"chance_alone", alone}});
            if (alone > chanceOf(k) + leastCostOfConflict) {
                conflicting.push_back(k);
                window.addText(Tr::tr("If only %1 mattered, its chance of meeting its requirement could be "
                                      "%2. With the compromise, that chance is %3.")
                                   .arg(namesOfMembers({k}), shareText(alone), shareText(chanceOf(k))));
            } else if (alone < 1 - leastCostOfConflict) {
                window.addText(
                    Tr::tr("Even if only %1 mattered, its chance of meeting its requirement would be just "
                           "%2. Improving that needs another lever, less variation or wider limits.")
                        .arg(namesOfMembers({k}), shareText(alone)));
            }
        }
        answer_.json["trade_off"] = json;
        if (!conflicting.empty() && worst.size() > 1) {
            const Index rival =
                conflicting.size() > 1 ? conflicting[1] : worst[worst[0] == conflicting[0] ? 1 : 0];
            window.addPlots(tradeOffPlot(
                scene_, search.tradeOff(specification_, {conflicting[0], rival}, context_.part(0, 0.3)),
                estimates));
            window.addNote(Tr::tr(
                "Along the line, one of these two responses can only improve if the other gets worse."));
        }
    }

    const model::Profiler& controls_;
    const study::AnalysisRequest& request_;
    const Settings& settings_;
    const RunContext& context_;
    model::JointProfiler joint_;
    Index aimedAt_;
    model::JointSpecification specification_;
    model::MeasuredRows measured_;
    JointScene scene_;
    model::OperatingPoint start_;
    WhatIfAnswer answer_;
    std::optional<model::JointSearch> search_;  ///< Only if a suggestion was made.
    double level_ = 0;                          ///< The chance that the window keeps.
};

}  // namespace

WhatIfAnswer answerJointly(const model::Profiler& profiler, const study::AnalysisRequest& request,
                           const RunContext& context, Index mostProfiles) {
    return JointWhatIf(profiler, request, context).run(mostProfiles);
}

}  // namespace covaria::present
