#include "core/present/findings/next_steps.h"

#include "core/present/findings/derived_findings.h"
#include "core/present/findings/spread_findings.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <set>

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
    if (!verdicts.hasDirection(term) || !verdict.curve.at.empty()) {
        return Tr::tr(
                   "Run a trial of %1 at three or more levels, since its effect is not the same everywhere.")
            .arg(name);
    }
    QStringList sentences{verdicts.isFlag(term)
                              ? Tr::tr("Run a trial with and without %1, in turns.").arg(name)
                              : Tr::tr("Run a trial of %1 at two levels, %2 apart, in turns.")
                                    .arg(name, verdicts.stepText(term))};
    // Lehr's rule, for a test at 5% that succeeds four times in five.
    const double effect = verdict.size / verdicts.divisorOf(term);
    if (const double runs = std::max(4.0, std::ceil(16 * std::pow(noise / effect, 2))); runs < 1e6) {
        sentences << Tr::tr("About %1 independent runs at each should show the effect.")
                         .arg(formatRounded(runs, runs));
    }
    if (!verdict.copies.empty()) {
        sentences << Tr::tr("Hold its near copies still, to tell which of them acts.");
    }
    if (const Index delay = verdicts.timing(term).delay.latest; delay > 0) {
        sentences << Tr::tr("Wait at least %1 after each change.")
                         .arg(verdicts.data.past.sampling.text(static_cast<double>(delay)));
    }
    return sentences.join(u' ');
}

}  // namespace

QStringList nextSteps(const Verdicts& verdicts, double noise) {
    // A driver that something upstream moves is tried by moving that.
    Indices movable = mapped(mainOnes(verdicts.drivers), [&](Index driver) {
        const auto path = std::ranges::find_if(verdicts.result.paths, [&](const roles::Path& one) {
            return one.to == driver && verdicts.markOf(one.from) == ProcessRole::Setting &&
                   verdicts[one.from].reason == drivers::Reason::Upstream;
        });
        return path == verdicts.result.paths.end() ? driver : path->from;
    });
    std::set<Index> seen;
    std::erase_if(movable, [&](Index j) { return !seen.insert(j).second; });
    Indices given = movable;
    std::erase_if(movable, [&](Index j) { return verdicts.markOf(j) == ProcessRole::Beforehand; });
    std::erase_if(given, [&](Index j) { return verdicts.markOf(j) != ProcessRole::Beforehand; });
    std::ranges::stable_partition(movable,
                                  [&](Index j) { return verdicts.markOf(j) == ProcessRole::Setting; });
    QStringList steps;
    if (!movable.empty()) {
        steps << trialOf(verdicts, movable[0], noise);
        if (verdicts.markOf(movable[0]) != ProcessRole::Setting && !verdicts.isLot(movable[0]) &&
            !verdicts.derived(movable[0]) && !verdicts.isCategory(movable[0]) &&
            verdicts.about(movable[0]).term != verdicts.result.gradeTerm) {
            steps.last() += u' ' + Tr::tr("If the plant cannot set it, move what does.");
        }
    }
    if (movable.size() > 1) {
        steps << Tr::tr("Then try %1.").arg(verdicts.names({movable.begin() + 1, movable.end()}, 3));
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
        steps << Tr::tr("%1 may matter. What would settle it: %2.")
                     .arg(verdicts.name(verdicts.hints[0]), remedyOf(verdicts[verdicts.hints[0]]));
    }
    if (verdicts.drivers.empty() && verdicts.result.spreadDrivers.empty()) {
        steps << Tr::tr(
            "Change no setting on the word of these data. Join what was not recorded here, such as "
            "the raw material, or ask Changes whether the trouble began on a certain day.");
    }
    return steps;
}

}  // namespace covaria::present
