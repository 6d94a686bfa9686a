#include "core/present/findings/next_steps.h"

#include "core/present/findings/derived_findings.h"
#include "core/present/findings/move_advice.h"
#include "core/present/findings/moves.h"
#include "core/present/findings/spread_findings.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::present {
namespace {

QString trialOf(const Verdicts& verdicts, Index term, double noise) {
    const drivers::TermVerdict& verdict = verdicts[term];
    const QString name = verdicts.name(term);
    if (verdicts.about(term).term == verdicts.result.gradeTerm) {
        return Tr::tr("Many columns change with %1, and any of them could make its levels differ. Compare "
                      "their recipes, and analyse each level apart (--by).")
            .arg(verdicts.sourceName(term));
    }
    if (verdicts.derived(term)) {
        return derivedAdvice(verdicts, term);
    }
    if (verdicts.isLot(term)) {
        return Tr::tr("Find out what was different about %1: its origin, its analysis and its handling.")
            .arg(name);
    }
    if (verdicts.isCategory(term) && verdict.comparison.othersDiffer) {
        const auto [lowest, highest] = verdicts.extremeLevels(term);
        return Tr::tr("Find out what differs between the levels %2 and %3 of %1, and run a trial of that.")
            .arg(name, lowest, highest);
    }
    if (verdicts.about(term).kind == study::Subject::Kind::Amount &&
        (!verdicts.hasDirection(term) || !verdict.curve.at.empty())) {
        return Tr::tr("Run a trial of %1 at several values, such as %2, since its effect is not the same "
                      "everywhere.")
            .arg(name, typicalValuesText(verdicts, term));
    }
    if (!verdicts.hasDirection(term)) {
        return Tr::tr("Run a trial of %1 together with the columns that its effect depends on.").arg(name);
    }
    QStringList sentences{verdicts.isFlag(term)
                              ? Tr::tr("Run a trial that alternates runs with and without %1.").arg(name)
                              : Tr::tr("Run a trial that alternates %1 between two values, %2 apart.")
                                    .arg(name, verdicts.stepText(term))};
    // Lehr's rule, for a test at 5% that succeeds four times in five.
    const double effect = verdict.size / verdicts.divisorOf(term);
    if (const double runs = std::max(std::ceil(16 * std::pow(noise / effect, 2)), 4.0); runs < 1e6) {
        sentences << Tr::tr("About %1 separate runs at each should show the effect.")
                         .arg(formatRounded(runs, runs));
    }
    if (!verdict.copies.empty()) {
        sentences << Tr::tr("Hold the columns that usually move with it steady, to learn which one acts.");
    }
    if (const Index delay = verdicts.timing(term).delay.latest; delay > 0) {
        sentences << Tr::tr("Wait at least %1 after each change.")
                         .arg(verdicts.data.past.sampling.text(static_cast<double>(delay)));
    }
    return sentences.join(u' ');
}

}  // namespace

QStringList nextSteps(const Verdicts& verdicts, double noise) {
    const auto [movable, given] = Levers(verdicts);
    QStringList steps;
    if (!movable.empty()) {
        const Indices cancelling = study::cautionsOn(verdicts.data, verdicts.result).cancelling;
        steps << (std::ranges::count(cancelling, movable[0]) > 0
                      ? Tr::tr(
                            "Find out why %1 move together. To separate their effects, a trial would have to "
                            "move each alone, by a small and safe step.")
                            .arg(verdicts.names(cancelling, 3))
                      : trialOf(verdicts, movable[0], noise));
    }
    if (movable.size() > 1) {
        steps << Tr::tr("Test %1 too. The page “Plan a trial” can put them all into one trial, with its "
                        "ranges and its number of runs.")
                     .arg(verdicts.names({movable.begin() + 1, movable.end()}, 3));
    }
    if (!given.empty()) {
        steps << Tr::tr("%1 {is|are} given beforehand: keep {it|them} steadier, or make up for {it|them} "
                        "with the settings.",
                        nullptr, std::ssize(given))
                     .arg(verdicts.names(given, 3));
    }
    if (const QString advice = spreadAdvice(verdicts); !advice.isEmpty()) {
        steps << advice;
    }
    if (!verdicts.hints.empty()) {
        steps << Tr::tr("%1 may matter. To be sure, you would need %2.")
                     .arg(verdicts.name(verdicts.hints[0]), remedyOf(verdicts[verdicts.hints[0]]));
    }
    if (verdicts.drivers.empty() && verdicts.result.spreadDrivers.empty()) {
        steps << Tr::tr(
            "Change no setting on the word of these data. Add what was not recorded here, such as data on "
            "the raw material, or use the Changes page to see whether the trouble began on a certain day.");
    }
    return steps;
}

}  // namespace covaria::present
