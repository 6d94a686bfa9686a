#include "core/present/findings/verdict_sentences.h"

#include "core/present/findings/delay_findings.h"
#include "core/present/findings/derived_findings.h"
#include "core/present/findings/move_advice.h"
#include "core/present/findings/role_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"
#include "core/views/yes_no.h"

#include <map>

namespace covaria::present {
namespace {

/// To the digits that the uncertainty leaves. A probability is in points.
QString figureOf(const Verdicts& verdicts, double effect, double uncertainty) {
    const double scale = verdicts.response.isBinary() ? 100 : 1;
    return formatRounded(scale * effect, scale * uncertainty);
}

/// "higher by 2 mm (95% interval: 1 to 3)".
QString changeOf(const Verdicts& verdicts, Index term, const drivers::IntervalEstimate& effect) {
    const double step = verdicts.divisorOf(term);
    const double size = std::abs(effect.value) / step;
    const double margin = effect.margin / step;
    // A narrow interval would otherwise ask for four digits or more.
    const double precision = std::clamp(size / 5, margin, 10 * margin);
    return (effect.value > 0 ? Tr::tr("higher by %1 (95% interval: %2 to %3)")
                             : Tr::tr("lower by %1 (95% interval: %2 to %3)"))
        .arg(amountOf(verdicts, size, precision), figureOf(verdicts, size - margin, precision),
             figureOf(verdicts, size + margin, precision));
}

QString categorySentence(const Verdicts& verdicts, Index term) {
    const drivers::TermVerdict& verdict = verdicts[term];
    if (!verdict.comparison.othersDiffer) {
        return verdict.moderators.empty()
                   ? Tr::tr("The levels of %1 may differ, though none stands out.").arg(verdicts.name(term))
                   : Tr::tr("%1 changes the effect of %2.")
                         .arg(verdicts.name(term), verdicts.names(verdict.moderators));
    }
    const auto [lowest, highest] = verdicts.extremeLevels(term);
    return Tr::tr("When %1 is %2 rather than %3, %4 is %5. The other levels lie between those two.")
        .arg(verdicts.name(term), highest, lowest, responseAsObject(verdicts),
             changeOf(verdicts, term, verdict.effect));
}

QString moderationRemark(const Verdicts& verdicts, Index term, const drivers::Moderation& moderation) {
    const double step = verdicts.divisorOf(term);
    const double uncertainty = (moderation.effects.second - moderation.effects.first) / step;
    const study::Subject& moderator = verdicts.about(moderation.moderator);
    return Tr::tr("Its effect is about %1 when %2 is %3, and %4 when that is %5.")
        .arg(figureOf(verdicts, moderation.effects.second / step, uncertainty),
             verdicts.sourceName(moderation.moderator), quoted(moderator.valueText(moderation.values.second)),
             figureOf(verdicts, moderation.effects.first / step, uncertainty),
             quoted(moderator.valueText(moderation.values.first)));
}

QString shapeRemark(const Verdicts& verdicts, Index term) {
    const std::optional<drivers::Threshold>& threshold = verdicts[term].threshold;
    if (!threshold) {
        return verdicts[term].curve.at.empty() ? QString() : Tr::tr("Its plot shows the curve.");
    }
    const QString at = withUnit(formatRounded(threshold->at, verdicts.result.deviations[term]),
                                verdicts.columnOf(term).unit);
    if (threshold->sudden) {
        return (threshold->raises == threshold->above ? Tr::tr("The response steps up at about %1.")
                                                      : Tr::tr("The response steps down at about %1."))
            .arg(at);
    }
    return (threshold->above ? Tr::tr("It mainly acts above about %1.")
                             : Tr::tr("It mainly acts below about %1."))
        .arg(at);
}

QString longRunSentence(const Verdicts& verdicts, Index term, const drivers::IntervalEstimate& effect) {
    // A slope that is carried over a whole category can exceed any probability.
    if (verdicts.isFlag(term) || (verdicts.response.isBinary() && effect.reach() > 1)) {
        return (effect.value > 0 ? Tr::tr("Over long stretches, the response rises with %1.")
                                 : Tr::tr("Over long stretches, the response falls with %1."))
            .arg(verdicts.name(term));
    }
    return Tr::tr("Over long stretches, the response is %2 when %1 is higher by %3.")
        .arg(verdicts.name(term), changeOf(verdicts, term, effect), verdicts.stepText(term));
}

QString unsteadySentence(const QString& name, const drivers::Steadiness& steadiness) {
    QString pattern =
        Tr::tr("%1 passes the test, but only in %2 of %3 reruns that each leave out a few rows.");
    Index count = steadiness.named;
    if (steadiness.reversed > 0) {
        pattern = Tr::tr(
            "%1 passes the test, but acts the other way in %2 of %3 reruns that each leave out a few rows.");
        count = steadiness.reversed;
    } else if (steadiness.cleared > 0) {
        pattern = Tr::tr(
            "%1 passes the test, but has no effect in %2 of %3 reruns that each leave out a few rows.");
        count = steadiness.cleared;
    }
    return pattern.arg(name, formatCount(count), formatCount(steadiness.reruns));
}

QString hintSentence(const Verdicts& verdicts, Index term) {
    const drivers::TermVerdict& verdict = verdicts[term];
    const QString name = verdicts.name(term);
    QString sentence;
    if (verdict.reason == drivers::Reason::Transient) {
        sentence = transientSentence(verdicts, term);
    } else if (verdict.reason == drivers::Reason::Reversal && verdict.longRun) {
        sentence =
            Tr::tr("%1 acts one way from row to row and the other way over long stretches, as when a "
                   "controller or an operator reacts. The response is %2 at once, and %3 in the long run.")
                .arg(name, changeOf(verdicts, term, verdict.effect),
                     changeOf(verdicts, term, *verdict.longRun));
    } else if (verdict.reason == drivers::Reason::Unsteady) {
        sentence = unsteadySentence(name, verdict.steadiness) + u' ' + effectSentence(verdicts, term);
    } else if (!verdict.alternatives.empty()) {
        sentence =
            Tr::tr("Either %1 matters, or %2 in its place.").arg(name, verdicts.names(verdict.alternatives)) +
            u' ' + effectSentence(verdicts, term);
    } else if (verdict.proven) {
        sentence =
            Tr::tr(
                "%1 does move the response in the short term, but only by about %2 for a step of %4. "
                "The slow drift of the process hides whether the effect grows with time: it could reach %3.")
                .arg(name, amountOf(verdicts, verdict.size / verdicts.divisorOf(term)),
                     amountOf(verdicts, verdict.reach() / verdicts.divisorOf(term)), verdicts.stepText(term));
    } else if (verdict.longRun &&
               std::abs(verdict.longRun->value) > std::max(verdict.longRun->margin, 2 * verdict.size)) {
        sentence = longRunSentence(verdicts, term, *verdict.longRun) + u' ' +
                   Tr::tr("Short-term changes do not confirm that. It may act slowly, or it may only happen "
                          "to drift at the same time.");
    } else {
        sentence =
            Tr::tr("%1 may matter, but with this many columns such a result can arise by chance.").arg(name) +
            u' ' + effectSentence(verdicts, term);
    }
    if (verdict.reason != drivers::Reason::Transient) {
        sentence = (sentence + u' ' + delaySentence(verdicts, term)).trimmed();
    }
    return sentence + u' ' + Tr::tr("To be sure, you would need %1.").arg(remedyOf(verdict));
}

QString doubtSentence(const Verdicts& verdicts, drivers::Reason reason, Indices terms) {
    std::ranges::stable_sort(terms, std::greater(), [&](Index j) { return verdicts[j].reach(); });
    const Index count = std::ssize(terms);
    if (reason == drivers::Reason::Unsteady) {
        return Tr::tr("%1 {shows|show} no effect on all the rows, and yet {passes|pass} the test when a few "
                      "are left out. Only a trial would settle that.",
                      nullptr, count)
            .arg(verdicts.names(terms));
    }
    if (reason == drivers::Reason::Damaged) {
        return Tr::tr("%1 {shows|show} no effect, but {its record is|their records are} damaged, which could "
                      "hide one.",
                      nullptr, count)
            .arg(verdicts.names(terms));
    }
    if (reason == drivers::Reason::Masked) {
        return Tr::tr("%1 {shows|show} no effect, but %2 nearly repeats the response, and leaves little to "
                      "explain. If that column is a result of the response, it hides the real causes.",
                      nullptr, count)
            .arg(verdicts.names(terms), verdicts.name(verdicts.result.giveaways.front()));
    }
    const std::map<drivers::Reason, QString> causes{
        {drivers::Reason::FewRows,
         Tr::tr("There are too few rows to judge %Ln {column|columns}: %1.", nullptr, count)},
        {drivers::Reason::FewLots,
         Tr::tr("%Ln {column changes|columns change} mainly from lot to lot, and the lots are too few: %1.",
                nullptr, count)},
        {drivers::Reason::Slow,
         Tr::tr("%Ln {column|columns} could act slowly, which the drift would hide: %1.", nullptr, count)},
        {drivers::Reason::Collinear,
         Tr::tr("%Ln {column moves|columns move} too closely with the drivers: %1.", nullptr, count)}};
    const drivers::TermVerdict& typical = verdicts[terms[(count - 1) / 2]];
    QStringList sentences{causes.at(reason).arg(verdicts.names(terms))};
    if (std::isfinite(typical.reach())) {
        sentences << Tr::tr("A change of one standard deviation in such a column could still move the "
                            "response by about %1.")
                         .arg(amountOf(verdicts, typical.reach()));
    }
    return sentences.join(u' ') + u' ' + Tr::tr("What would settle it: %1.").arg(remedyOf(typical));
}

}  // namespace

QString amountOf(const Verdicts& verdicts, double effect, std::optional<double> uncertainty) {
    const QString figure = figureOf(verdicts, std::abs(effect), uncertainty.value_or(std::abs(effect)));
    return verdicts.response.isBinary() ? Tr::tr("%1 percentage points").arg(figure)
                                        : withUnit(figure, verdicts.response.unit);
}

QString responseAsObject(const Verdicts& verdicts) {
    const Response& response = verdicts.response;
    return response.isBinary()
               ? Tr::tr("the chance that %1 is %2").arg(quoted(response.name), views::className(response, 1))
               : quoted(response.name);
}

QString effectSentence(const Verdicts& verdicts, Index term) {
    const drivers::TermVerdict& verdict = verdicts[term];
    const Column& column = verdicts.columnOf(term);
    if (verdicts.isCategory(term)) {
        return categorySentence(verdicts, term);
    }
    if (const std::optional<CurveContrast> contrast = contrastOf(verdicts, term)) {
        return Tr::tr("When %1 is %2 rather than %3, %4 is %5.")
                   .arg(verdicts.name(term), contrast->to, contrast->from, responseAsObject(verdicts),
                        changeOf(verdicts, term, contrast->change.times(verdicts.divisorOf(term)))) +
               u' ' +
               (contrast->turns ? Tr::tr("Elsewhere in its range, the effect turns the other way.")
                                : Tr::tr("The effect is not a straight line."));
    }
    const study::Subject& subject = verdicts.about(term);
    QString when = Tr::tr("When %1 is higher by %2").arg(verdicts.name(term), verdicts.stepText(term));
    if (verdicts.isFlag(term) && verdicts.derived(term)) {
        when = derivedCondition(verdicts, term);
    } else if (verdicts.isFlag(term)) {
        when = (subject.kind == study::Subject::Kind::Level
                    ? Tr::tr("When %1 is %2 rather than one of its other levels")
                    : Tr::tr("When %1 is %2"))
                   .arg(quoted(column.name), quoted(subject.levels.last()));
    }
    if (verdict.actsBothWays()) {
        return Tr::tr(
                   "%1, %2 moves by about %3. Whether it goes up or down depends on where the process runs.")
            .arg(when, responseAsObject(verdicts),
                 amountOf(verdicts, verdict.size / verdicts.divisorOf(term)));
    }
    return Tr::tr("%1, %2 is %3.")
        .arg(when, responseAsObject(verdicts), changeOf(verdicts, term, verdict.effect));
}

QString remedyOf(const drivers::TermVerdict& verdict) {
    if (verdict.reason == drivers::Reason::Damaged) {
        return Tr::tr("a record from a sensor that works");
    }
    if (verdict.reason == drivers::Reason::Masked) {
        return Tr::tr("an analysis without the column that nearly repeats the response");
    }
    const QString times = formatNumber(std::ceil(verdict.moreData), 2);
    const bool feasible = verdict.moreData < 100;
    if (verdict.reason == drivers::Reason::FewRows && feasible) {
        return Tr::tr("about %1 times as many rows").arg(times);
    }
    if (verdict.reason == drivers::Reason::FewLots) {
        return feasible ? Tr::tr("about %1 times as many lots").arg(times)
                        : Tr::tr("a trial with chosen lots");
    }
    return verdict.reason == drivers::Reason::Collinear ? Tr::tr("a trial that moves it alone")
                                                        : Tr::tr("a trial that steps it up and down");
}

QString falseRateSentence(const Verdicts& verdicts) {
    return Tr::tr("The test is set so that about %1 of analyses name a driver that has no effect.")
        .arg(formatPercent(verdicts.result.familywiseErrorRate));
}

QString testSentence(const Verdicts& verdicts) {
    QStringList sentences{(falseRateSentence(verdicts) + u' ' + derivedTermsSentence(verdicts)).trimmed()};
    if (verdicts.result.test.filtered) {
        sentences << Tr::tr("The test uses short-term changes, because two columns that both drift can be "
                            "correlated by chance.");
    }
    if (const study::PastValues& past = verdicts.data.past; past.searched()) {
        sentences << Tr::tr("Delays of up to %1 were tried (--max-delay).")
                         .arg(past.sampling.text(static_cast<double>(past.history.reach)));
    }
    if (verdicts.result.period > 0) {
        sentences << Tr::tr("The response has a regular cycle of %1. Any column with the same cycle would "
                            "seem to drive it, so the test only uses departures from that cycle.")
                         .arg(verdicts.data.past.sampling.text(verdicts.result.period));
    }
    if (verdicts.result.test.lotsShift) {
        sentences << Tr::tr("Lots shift the response in ways that no column accounts for, so a column that "
                            "describes a lot has only as many observations as there are lots.");
    }
    return sentences.join(u' ');
}

QString driverRemarks(const Verdicts& verdicts, Index term) {
    const drivers::TermVerdict& verdict = verdicts[term];
    QStringList sentences{shapeRemark(verdicts, term)};
    if (verdicts.timing(term).overshoots) {
        sentences << Tr::tr("On its way the response overshoots, or first moves the other way.");
    }
    if (!verdict.moderators.empty()) {
        sentences << Tr::tr("Its effect depends on %1.").arg(verdicts.names(verdict.moderators));
    }
    if (verdict.moderation) {
        sentences << moderationRemark(verdicts, term, *verdict.moderation);
    }
    if (verdicts.isLot(term)) {
        sentences << Tr::tr("That is more than these lots usually differ by.");
    } else if (verdicts.about(term).standsOut &&
               verdicts[verdicts.about(term).term].comparison.othersDiffer) {
        sentences << Tr::tr("The other levels differ too, by less.");
    }
    if (const std::optional<drivers::IntervalEstimate>& longRun = verdict.longRun;
        longRun && verdict.lasts() && !verdict.actsBothWays() &&
        std::abs(longRun->value) > 1.5 * verdict.size &&
        std::abs(longRun->value) - longRun->margin > verdict.effect.reach()) {
        sentences << Tr::tr("Over long stretches it is %1, so the effect may build up with time.")
                         .arg(changeOf(verdicts, term, *longRun));
    }
    if (!verdict.copies.empty()) {
        sentences << Tr::tr("%1 {is a near copy|are near copies} of it, and may as well be the cause.",
                            nullptr, std::ssize(verdict.copies))
                         .arg(verdicts.names(verdict.copies));
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QStringList driverSentences(const Verdicts& verdicts) {
    return mapped<QList>(mainOnes(verdicts.drivers), [&](Index term) {
        return (effectSentence(verdicts, term) + u' ' + driverRemarks(verdicts, term)).trimmed();
    });
}

QStringList doubtSentences(const Verdicts& verdicts) {
    QStringList sentences;
    const Indices named = mainOnes(verdicts.hints);
    for (const Index term : named) {
        sentences << hintSentence(verdicts, term);
    }
    if (verdicts.hints.size() > named.size()) {
        sentences << Tr::tr("There are weaker hints for %1.")
                         .arg(verdicts.names(
                             {verdicts.hints.begin() + std::ssize(named), verdicts.hints.end()}));
    }
    std::map<drivers::Reason, Indices> others;
    for (const Index j : verdicts.all()) {
        if (verdicts[j].verdict == drivers::Verdict::CannotTell && !verdicts[j].hint &&
            verdicts[j].copyOf < 0 && !hasRoleOfItsOwn(verdicts[j].reason) && !verdicts.actsOtherwise(j)) {
            others[verdicts[j].reason].push_back(j);
        }
    }
    for (const auto& [reason, terms] : others) {
        sentences << doubtSentence(verdicts, reason, terms);
    }
    return sentences;
}

QStringList standInSentences(const Verdicts& verdicts) {
    std::map<Index, Indices> followers;
    for (Index j = 0; j < std::ssize(verdicts.leaders); ++j) {
        followers[verdicts.leaders[j]].push_back(j);
    }
    QStringList sentences;
    for (const Index j : mainOnes(verdicts.drivers)) {
        if (followers.contains(j)) {
            sentences << Tr::tr("%1 {follows|follow} %2: %Ln {stand-in|stand-ins}, with no clear effect of "
                                "{its|their} own.",
                                nullptr, std::ssize(followers[j]))
                             .arg(verdicts.names(followers[j]), verdicts.name(j));
        }
        const auto isItsStandIn = [&](Index other) {
            return verdicts.leaders[other] == j || verdicts[other].copyOf == j;
        };
        if (const correg::SubRegression* equation = verdicts.equationOf(j);
            equation && equation->r2 > 0.5 && verdicts.result.gradeTerm < 0 &&
            std::ranges::count(verdicts.result.paths, j, &roles::Path::to) == 0 &&
            std::ranges::none_of(
                equation->predictors,
                [&](Index column) { return isItsStandIn(verdicts.termOfColumn(column)); })) {
            sentences << Tr::tr("%1 can itself be predicted from %2 (R² %3), so changing it may mean "
                                "changing {that column|those columns}.",
                                nullptr, std::ssize(equation->predictors))
                             .arg(verdicts.name(j),
                                  formatList(views::quotedNames(verdicts.data.design.terms.names(),
                                                                equation->predictors),
                                             4),
                                  formatPercent(equation->r2));
        }
    }
    return sentences;
}

QString noEffectSentence(const Verdicts& verdicts) {
    Indices terms = verdicts.all();
    std::erase_if(terms, [&](Index j) {
        return verdicts[j].verdict != drivers::Verdict::NoEffect || verdicts.actsOtherwise(j);
    });
    if (terms.empty()) {
        return {};
    }
    const QString pattern =
        verdicts.result.test.filtered
            ? Tr::tr("Even in the long run, %Ln {column has|columns have} no effect worth having: %2. A "
                     "change of one standard deviation in such a column moves the response by less than %1.",
                     nullptr, std::ssize(terms))
            : Tr::tr("%Ln {column has|columns have} no effect worth having: %2. A change of one standard "
                     "deviation in such a column moves the response by less than %1.",
                     nullptr, std::ssize(terms));
    return pattern.arg(amountOf(verdicts, verdicts.result.test.thresholds.minimumRelevantEffect),
                       verdicts.names(terms, 5));
}

}  // namespace covaria::present
