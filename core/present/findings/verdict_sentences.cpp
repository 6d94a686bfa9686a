#include "core/present/findings/verdict_sentences.h"

#include "core/present/findings/delay_findings.h"
#include "core/present/findings/derived_findings.h"
#include "core/present/findings/role_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/coefficients.h"
#include "core/views/sub_regressions.h"

#include <map>

namespace covaria::present {
namespace {

// The shares of the response's variance from which the drivers are said to account for a part, and for most.
constexpr double littleOfTheVariance = 0.15;
constexpr double mostOfTheVariance = 0.5;

/// Missing where a share of the variance would mislead: an outcome is chancy even when its odds are known,
/// and hidden groups are in the fit without being a driver.
double shareOfDrivers(const Verdicts& verdicts) {
    const Vector& explained = verdicts.result.test.explained;
    if (verdicts.response.isBinary() || verdicts.result.hasHiddenGrades() || explained.size() == 0) {
        return missingValue;
    }
    const double ofFit = columnScales(explained).deviations[0];
    // The fit has each column at one delay, and so lacks most of an effect that is spread over time.
    const double largest = std::ranges::max(mapped(verdicts.drivers, [&](Index j) {
        return verdicts.isCategory(j) ? 0 : std::abs(verdicts[j].effect.value);
    }));
    return std::pow(std::max(ofFit, largest) / columnScales(verdicts.data.design.y).deviations[0], 2);
}

/// To the digits that the uncertainty leaves. A probability is in points.
QString figureOf(const Verdicts& verdicts, double effect, double uncertainty) {
    const double scale = verdicts.response.isBinary() ? 100 : 1;
    return formatRounded(scale * effect, scale * uncertainty);
}

QString amountOf(const Verdicts& verdicts, double effect, std::optional<double> uncertainty = {}) {
    const QString figure = figureOf(verdicts, std::abs(effect), uncertainty.value_or(std::abs(effect)));
    return verdicts.response.isBinary() ? Tr::tr("%1 points of probability").arg(figure)
                                        : withUnit(figure, verdicts.response.unit);
}

/// "higher by 2 mm (95% interval: 1 to 3)".
QString changeOf(const Verdicts& verdicts, Index term, const drivers::IntervalEstimate& effect) {
    const double step = verdicts.divisorOf(term);
    const double size = std::abs(effect.value) / step;
    const double margin = effect.margin / step;
    return (effect.value > 0 ? Tr::tr("higher by %1 (95% interval: %2 to %3)")
                             : Tr::tr("lower by %1 (95% interval: %2 to %3)"))
        .arg(amountOf(verdicts, size, margin), figureOf(verdicts, size - margin, margin),
             figureOf(verdicts, size + margin, margin));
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
    return Tr::tr("When %1 is %2 rather than %3, the response is %4. Its other levels lie between those two.")
        .arg(verdicts.name(term), highest, lowest, changeOf(verdicts, term, verdict.effect));
}

QString moderationRemark(const Verdicts& verdicts, Index term, const drivers::Moderation& moderation) {
    const double step = verdicts.divisorOf(term);
    const double uncertainty = (moderation.effects.second - moderation.effects.first) / step;
    const study::Subject& moderator = verdicts.about(moderation.moderator);
    return Tr::tr("Its effect is about %1 when %2 is %3, and %4 when it is %5.")
        .arg(figureOf(verdicts, moderation.effects.second / step, uncertainty),
             verdicts.sourceName(moderation.moderator), quoted(moderator.valueText(moderation.values.second)),
             figureOf(verdicts, moderation.effects.first / step, uncertainty),
             quoted(moderator.valueText(moderation.values.first)));
}

QString shapeRemark(const Verdicts& verdicts, Index term) {
    const std::optional<drivers::Threshold>& threshold = verdicts[term].threshold;
    if (!threshold) {
        return verdicts[term].curve.at.empty()
                   ? QString()
                   : Tr::tr("The effect is curved, so the figure is only its mean slope.");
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
    return Tr::tr("Over long stretches, the response is %2 when %1 is higher by a standard deviation.")
        .arg(verdicts.name(term), changeOf(verdicts, term, effect));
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
        sentence = Tr::tr("%1 does move the response from row to row, but only by about %2 for a standard "
                          "deviation. The drift hides whether more builds up: %3 is not ruled out.")
                       .arg(name, amountOf(verdicts, verdict.size), amountOf(verdicts, verdict.reach()));
    } else if (verdict.longRun &&
               std::abs(verdict.longRun->value) > std::max(verdict.longRun->margin, 2 * verdict.size)) {
        sentence = longRunSentence(verdicts, term, *verdict.longRun) + u' ' +
                   Tr::tr("Short-term changes do not bear that out: it may act slowly, or only drift alike.");
    } else {
        sentence = Tr::tr("%1 may matter, but among this many columns it could be chance.").arg(name) + u' ' +
                   effectSentence(verdicts, term);
    }
    if (verdict.reason != drivers::Reason::Transient) {
        sentence = (sentence + u' ' + delaySentence(verdicts, term)).trimmed();
    }
    return sentence + u' ' + Tr::tr("What would settle it: %1.").arg(remedyOf(verdict));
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
        return Tr::tr("%1 {shows|show} no effect, but %2 all but gives the response away, and leaves little "
                      "to explain. If that column follows the response, it hides the real causes.",
                      nullptr, count)
            .arg(verdicts.names(terms), verdicts.name(verdicts.result.giveaways.front()));
    }
    const std::map<drivers::Reason, QString> causes{
        {drivers::Reason::FewRows,
         Tr::tr("For %Ln {column|columns} the rows are too few: %1.", nullptr, count)},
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
        sentences << Tr::tr("An effect of about %1 for a standard deviation is not ruled out.")
                         .arg(amountOf(verdicts, typical.reach()));
    }
    return sentences.join(u' ') + u' ' + Tr::tr("What would settle it: %1.").arg(remedyOf(typical));
}

}  // namespace

QString effectSentence(const Verdicts& verdicts, Index term) {
    const drivers::TermVerdict& verdict = verdicts[term];
    const Column& column = verdicts.columnOf(term);
    if (verdicts.isCategory(term)) {
        return categorySentence(verdicts, term);
    }
    const study::Subject& subject = verdicts.about(term);
    QString when = Tr::tr("When %1 is higher by %2 (one standard deviation)")
                       .arg(verdicts.name(term), verdicts.stepText(term));
    if (verdicts.isFlag(term) && verdicts.derived(term)) {
        when = derivedCondition(verdicts, term);
    } else if (verdicts.isFlag(term)) {
        when = (subject.kind == study::Subject::Kind::Level
                    ? Tr::tr("When %1 is %2 rather than one of its other levels")
                    : Tr::tr("When %1 is %2"))
                   .arg(quoted(column.name), quoted(subject.levels.last()));
    }
    if (verdict.actsBothWays()) {
        return Tr::tr("%1, the response moves up or down by about %2.")
            .arg(when, amountOf(verdicts, verdict.size / verdicts.divisorOf(term)));
    }
    return Tr::tr("%1, the response is %2.").arg(when, changeOf(verdicts, term, verdict.effect));
}

QString remedyOf(const drivers::TermVerdict& verdict) {
    if (verdict.reason == drivers::Reason::Damaged) {
        return Tr::tr("a sound record");
    }
    if (verdict.reason == drivers::Reason::Masked) {
        return Tr::tr("an analysis without the column that gives the response away");
    }
    const QString times = formatNumber(std::ceil(verdict.moreData), 2);
    const bool feasible = verdict.moreData < 100;
    if (verdict.reason == drivers::Reason::FewRows && feasible) {
        return Tr::tr("about %1 times the rows").arg(times);
    }
    if (verdict.reason == drivers::Reason::FewLots) {
        return feasible ? Tr::tr("about %1 times the lots").arg(times) : Tr::tr("a trial with chosen lots");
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
        sentences << Tr::tr(
            "It rests on short-term changes, since columns that drift can look alike by chance.");
    }
    if (const study::PastValues& past = verdicts.data.past; past.searched()) {
        sentences << Tr::tr("Delays of up to %1 were tried (--max-delay).")
                         .arg(past.sampling.text(static_cast<double>(past.history.reach)));
    }
    if (verdicts.result.period > 0) {
        sentences << Tr::tr(
                         "The response swings regularly, every %1. Anything that swings alike would seem to "
                         "drive it, so only what departs from that rhythm counts.")
                         .arg(verdicts.data.past.sampling.text(verdicts.result.period));
    }
    if (verdicts.result.test.lotsShift) {
        sentences << Tr::tr("Lots shift the response in ways that no column accounts for, so a column that "
                            "describes a lot has only as many observations as there are lots.");
    }
    return sentences.join(u' ');
}

QString driversHeadline(const Verdicts& verdicts) {
    const Response& response = verdicts.response;
    if (verdicts.drivers.empty()) {
        const QString none = Tr::tr("No column can be named as a driver of %1.").arg(quoted(response.name));
        return verdicts.hints.empty() ? none
                                      : none + u' ' +
                                            Tr::tr("%1 may matter, but the data cannot tell.", nullptr,
                                                   std::ssize(verdicts.hints))
                                                .arg(verdicts.names(verdicts.hints, 3));
    }
    QStringList rising;
    QStringList falling;
    QStringList differing;
    QStringList turning;
    QStringList unsure;
    QStringList derived;
    const Indices named = mainOnes(verdicts.drivers);
    for (const Index j : named) {
        QStringList& directed = verdicts[j].effect.value > 0 ? rising : falling;
        QStringList& undirected = verdicts[j].actsBothWays() || verdicts.isCategory(j) ? turning : unsure;
        if (verdicts.derived(j)) {
            derived << derivedHeadline(verdicts, j);
        } else if (verdicts[j].comparison.othersDiffer) {
            differing << verdicts.name(j);
        } else {
            (verdicts.hasDirection(j) ? directed : undirected) << verdicts.name(j);
        }
    }
    const double share = shareOfDrivers(verdicts);
    QString sentence =
        rising.isEmpty() && falling.isEmpty()
            ? QString()
            : views::directionSentence(verdicts.subject(), rising, falling, share >= mostOfTheVariance);
    if (!derived.isEmpty()) {
        sentence = verdicts.derived(named.front()) ? (derived.join(u' ') + u' ' + sentence).trimmed()
                                                   : QString(sentence + u' ' + derived.join(u' '));
    }
    if (!differing.isEmpty()) {
        sentence +=
            u' ' +
            Tr::tr("%1 differs between the levels of %2.").arg(verdicts.subject(), formatList(differing));
    }
    if (!turning.isEmpty()) {
        sentence +=
            u' ' + Tr::tr("%1 {acts|act} both ways, depending on {its|their} level or on other columns.",
                          nullptr, turning.size())
                       .arg(formatList(turning));
    }
    if (!unsure.isEmpty()) {
        sentence += u' ' + Tr::tr("%1 {matters|matter} too, but which way on average is not sure.", nullptr,
                                  unsure.size())
                               .arg(formatList(unsure));
    }
    if (verdicts.drivers.size() > named.size()) {
        sentence += u' ' + Tr::tr("%Ln more {column has|columns have} a smaller effect.", nullptr,
                                  std::ssize(verdicts.drivers) - std::ssize(named));
    }
    if (const Indices& upstream = verdicts.result.upstream; !upstream.empty()) {
        sentence +=
            u' ' + Tr::tr("%1 {acts|act} on it through {a driver|drivers}.", nullptr, std::ssize(upstream))
                       .arg(verdicts.names(upstream, 3));
    }
    const auto isSmall = [&](Index j) {
        return verdicts[j].size < verdicts.result.test.thresholds.minimumRelevantEffect;
    };
    if (verdicts.result.test.filtered && std::ranges::all_of(named, isSmall)) {
        sentence += u' ' + Tr::tr("These are short-term effects, and small beside the drift.");
    } else if (share < littleOfTheVariance) {
        sentence +=
            u' ' + Tr::tr("That accounts for little of its variation, most of which has other causes.");
    } else if (share < mostOfTheVariance) {
        sentence += u' ' + Tr::tr("That accounts for only a part of its variation.");
    }
    return sentence.trimmed();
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
            sentences << Tr::tr("%1 is itself largely given by %2 (R² %3), so moving it may mean moving "
                                "{that|those}.",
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
    const QString pattern = verdicts.result.test.filtered
                                ? Tr::tr("Even in the long run, %Ln {column has|columns have} no effect "
                                         "worth having, which would be %1 for a standard deviation: %2.",
                                         nullptr, std::ssize(terms))
                                : Tr::tr("%Ln {column has|columns have} no effect worth having, which would "
                                         "be %1 for a standard deviation: %2.",
                                         nullptr, std::ssize(terms));
    return pattern.arg(amountOf(verdicts, verdicts.result.test.thresholds.minimumRelevantEffect),
                       verdicts.names(terms, 5));
}

}  // namespace covaria::present
