#include "core/present/findings/role_sentences.h"

#include "core/base/statistics.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/stats/roles/robustness.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::present {
namespace {

Indices witnessesOf(const Verdicts& verdicts, Index term) {
    const auto found = std::ranges::find(verdicts.result.followers, term, &roles::Follower::term);
    return found == verdicts.result.followers.end() ? Indices() : found->witnesses;
}

QString directionEvidence(const Verdicts& verdicts, const roles::Path& path) {
    if (path.evidence == roles::Path::Evidence::Time) {
        return Tr::tr("It changes %1 before %2 does.")
            .arg(verdicts.data.past.sampling.text(static_cast<double>(path.delay)), verdicts.name(path.to));
    }
    return (path.evidence == roles::Path::Evidence::Marks
                ? Tr::tr("According to your marks, it comes earlier in the process than %1, which is "
                         "correlated with it.")
                : Tr::tr("%1 is correlated both with this column and with other columns that are independent "
                         "of this one, which shows the direction of the effect."))
        .arg(verdicts.name(path.to));
}

QString damageSentence(const Verdicts& verdicts, const roles::Damage& damage) {
    using Kind = roles::Damage::Kind;
    QString pattern =
        Tr::tr("%1 is only a straight-line interpolation between real readings in %2 of the rows.");
    if (damage.kind == Kind::Saturated) {
        pattern = damage.high ? Tr::tr("%1 stays at its highest value in %2 of the rows, like a sensor "
                                       "saturated at the end of its range.")
                              : Tr::tr("%1 stays at its lowest value in %2 of the rows, like a sensor "
                                       "saturated at the end of its range.");
    } else if (damage.kind == Kind::SelectiveGaps) {
        pattern = damage.high ? Tr::tr("%1 is empty in %2 of the rows, mostly where the other columns "
                                       "suggest that its value was high.")
                              : Tr::tr("%1 is empty in %2 of the rows, mostly where the other columns "
                                       "suggest that its value was low.");
    } else if (damage.kind == Kind::Held) {
        pattern = Tr::tr("%1 only repeats its last reading in %2 of the rows.");
    }
    return pattern.arg(verdicts.name(damage.term), formatPercent(damage.share));
}

}  // namespace

QString roleWord(drivers::Reason reason) {
    switch (reason) {
    case drivers::Reason::Upstream:
        return Tr::tr("upstream");
    case drivers::Reason::Companion:
        return Tr::tr("companion");
    case drivers::Reason::Consequence:
        return Tr::tr("consequence");
    case drivers::Reason::Reaction:
        return Tr::tr("reaction");
    default:
        return Tr::tr("cannot tell");
    }
}

Indices pathsFrom(const Verdicts& verdicts, Index term) {
    return mapped(without(verdicts.result.paths, [&](const roles::Path& path) { return path.from != term; }),
                  &roles::Path::to);
}

QString roleRemark(const Verdicts& verdicts, Index term) {
    const auto labelsOf = [&](const Indices& terms) {
        return formatList(mapped<QList>(terms, [&](Index j) { return verdicts.label(j); }), 3);
    };
    switch (verdicts[term].reason) {
    case drivers::Reason::Upstream:
        return Tr::tr("acts through %1").arg(labelsOf(pathsFrom(verdicts, term)));
    case drivers::Reason::Companion:
        return Tr::tr("follows %1").arg(labelsOf(witnessesOf(verdicts, term)));
    case drivers::Reason::Feedback:
        return Tr::tr("moved in answer to the process");
    default:
        return Tr::tr("follows the response");
    }
}

QString roleSentence(const Verdicts& verdicts, Index term) {
    const QString name = verdicts.name(term);
    const Indices witnesses = witnessesOf(verdicts, term);
    switch (verdicts[term].reason) {
    case drivers::Reason::Upstream:
        return Tr::tr("%1 is upstream: it acts through %2.")
                   .arg(name, verdicts.names(pathsFrom(verdicts, term))) +
               u' ' +
               directionEvidence(verdicts,
                                 *std::ranges::find(verdicts.result.paths, term, &roles::Path::from)) +
               u' ' + effectSentence(verdicts, term);
    case drivers::Reason::Companion:
        return Tr::tr("%1 is a companion: it follows %2, and the data does not show that {the effect of that "
                      "column passes|the effects of those columns pass} through it. It looks like a second "
                      "gauge on the same product, so changing it may not help.",
                      nullptr, std::ssize(witnesses))
            .arg(name, verdicts.names(witnesses));
    case drivers::Reason::Consequence:
        return Tr::tr("%1 is a consequence: it is correlated with %2 only through the response. It therefore "
                      "follows the response, and was left out of the test of drivers, where it would hide "
                      "the real causes.")
            .arg(name, verdicts.names(witnesses));
    case drivers::Reason::Feedback:
        return Tr::tr("You marked %1 as moved in answer to the process. Such feedback hides or reverses its "
                      "effect, so only a trial with the control switched off can measure that effect.")
            .arg(name);
    case drivers::Reason::Reaction:
        return Tr::tr("%1 follows the response, with a delay.").arg(name);
    default:
        return verdicts.leaders[term] >= 0
                   ? Tr::tr("%1 is a companion: it mostly follows %2, and shows no effect of its own once "
                            "that column is taken into account.")
                         .arg(name, verdicts.name(verdicts.leaders[term]))
                   : Tr::tr("%1 is a driver: the response changes with it when the other drivers are held "
                            "constant.")
                         .arg(name);
    }
}

QString nonLeversSentence(const Verdicts& verdicts) {
    const Indices terms = concatenated<Index>(
        {verdicts.withReason(drivers::Reason::Consequence), verdicts.withReason(drivers::Reason::Companion)});
    return terms.empty()
               ? QString()
               : Tr::tr("%1 {is|are} also correlated with the response, but {seems|seem} only to follow the "
                        "response or its causes. Do not expect an improvement from changing {it|them}.",
                        nullptr, std::ssize(terms))
                     .arg(verdicts.names(terms));
}

double robustnessOf(const Verdicts& verdicts, Index driver) {
    const drivers::TermVerdict& verdict = verdicts[driver];
    // The interval allows for drift and lots, so this t is that of the effective rows, and errs on the low
    // side.
    const double t = verdicts.hasDirection(driver) && verdict.curve.at.empty()
                         ? normalQuantile(0.975) * verdict.effect.value / verdict.effect.margin
                         : verdict.zScore;
    const Index freedom = verdicts.data.design.y.size() - std::ssize(verdicts.result.test.model.basis) - 1;
    return roles::robustnessValue(t, static_cast<double>(std::max<Index>(freedom, 1)));
}

QString robustnessSentence(const Verdicts& verdicts) {
    const QStringList shares = mapped<QList>(mainOnes(verdicts.drivers), [&](Index j) {
        return Tr::tr("%1 for %2", "a share for a column")
            .arg(formatPercent(robustnessOf(verdicts, j)), verdicts.name(j));
    });
    return shares.isEmpty()
               ? QString()
               : Tr::tr("An unrecorded cause (a confounder) could make a column look like a driver. To "
                        "explain the whole effect, it would have to account for at least this share of the "
                        "variance that the other drivers leave unexplained, in both the driver and the "
                        "response: %1. The larger the share, the less plausible such a cause is.")
                     .arg(formatList(shares));
}

QStringList damageWarnings(const Verdicts& verdicts) {
    constexpr Index mostTold = 4;
    QStringList warnings;
    for (const roles::Damage& damage : verdicts.result.damages) {
        const drivers::TermVerdict& verdict = verdicts[damage.term];
        if (!damage.neighbours.empty()) {
            warnings << damageSentence(verdicts, damage) + u' ' +
                            Tr::tr("In those rows, the test estimated its value from %1, to which its effect "
                                   "could otherwise be wrongly attributed.")
                                .arg(verdicts.names(damage.neighbours));
        } else if (verdict.verdict == drivers::Verdict::Driver) {
            warnings << damageSentence(verdicts, damage) + u' ' +
                            Tr::tr("Its effect is less certain in those rows.");
        }
    }
    return warnings.mid(0, mostTold);
}

}  // namespace covaria::present
