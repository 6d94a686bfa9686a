#include "core/present/findings/moves.h"

#include "core/data/outcome_words.h"
#include "core/present/findings/move_advice.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <set>

namespace covaria::present {
namespace {

/// Which way the response should go: -1 for down, 1 for up, and 0 if nothing tells.
int wantedDirection(const Verdicts& verdicts) {
    const study::AnalysisRequest& request = verdicts.data.request;
    const Response& response = verdicts.response;
    const double mean = verdicts.data.design.y.mean();
    if (response.isBinary()) {
        return isDefect(response.classes.value(1), response.classes.value(0), mean) ? -1 : 1;
    }
    const capability::Limits limits = study::specificationOf(response.name, request.settings.list("spec"));
    if (!limits.given()) {
        return countsDefects(response.name) ? -1 : 0;
    }
    return limits.upper - mean < mean - limits.lower ? -1 : 1;
}

QStringList movesOf(const Verdicts& verdicts, const Indices& levers, int direction, MoveLayout layout) {
    QStringList moves =
        mapped<QList>(levers, [&](Index term) { return moveAdvice(verdicts, term, direction); });
    moves.removeAll(QString());
    if (moves.isEmpty()) {
        return {};
    }
    const QString aim =
        (direction < 0 ? Tr::tr("If you want to lower %1:") : Tr::tr("If you want to raise %1:"))
            .arg(responseAsObject(verdicts));
    if (layout == MoveLayout::Paragraph) {
        return {aim + u' ' + moves.join(u' ')};
    }
    return QStringList(aim) + mapped<QList>(moves, [](const QString& move) { return QString("•  " + move); });
}

}  // namespace

Levers::Levers(const Verdicts& verdicts) {
    movable = mapped(mainOnes(verdicts.drivers), [&](Index driver) {
        const auto path = std::ranges::find_if(verdicts.result.paths, [&](const roles::Path& one) {
            return one.to == driver && verdicts.markOf(one.from) == ProcessRole::Setting &&
                   verdicts[one.from].reason == drivers::Reason::Upstream;
        });
        return path == verdicts.result.paths.end() ? driver : path->from;
    });
    std::set<Index> seen;
    std::erase_if(movable, [&](Index j) { return !seen.insert(j).second; });
    given = without(movable, [&](Index j) { return verdicts.markOf(j) != ProcessRole::Beforehand; });
    std::erase_if(movable, [&](Index j) { return verdicts.markOf(j) == ProcessRole::Beforehand; });
    std::ranges::stable_partition(movable,
                                  [&](Index j) { return verdicts.markOf(j) == ProcessRole::Setting; });
}

QStringList whatToChange(const Verdicts& verdicts, const study::Cautions& cautions, Index most,
                         MoveLayout layout) {
    if (verdicts.drivers.empty()) {
        return {verdicts.result.spreadDrivers.empty()
                    ? Tr::tr("Change nothing yet. These data do not show that any setting would help.")
                    : Tr::tr("These data do not show that any setting would move the mean. Only the scatter "
                             "may be reduced.")};
    }
    const Levers levers(verdicts);
    const Indices tangled = without(levers.movable, [&](Index j) {
        return std::ranges::count(cautions.cancelling, j) + std::ranges::count(cautions.responseCopies, j) ==
               0;
    });
    Indices plain = without(levers.movable, [&](Index j) {
        return std::ranges::count(tangled, j) > 0 || verdicts.derived(j) != nullptr || verdicts.isLot(j) ||
               verdicts.about(j).term == verdicts.result.gradeTerm;
    });
    const int wanted = wantedDirection(verdicts);
    std::erase_if(plain, [&](Index j) {
        return moveAdvice(verdicts, j, wanted > 0 ? 1 : -1).isEmpty() &&
               (wanted != 0 || moveAdvice(verdicts, j, 1).isEmpty());
    });
    plain.resize(std::min(most, std::ssize(plain)));

    QStringList sentences;
    for (const int direction : {-1, 1}) {
        sentences << (wanted == -direction ? QStringList() : movesOf(verdicts, plain, direction, layout));
    }
    QStringList limits;
    if (plain.size() > 1 && layout == MoveLayout::List) {
        limits << Tr::tr("Each figure is for that change alone, so the gains may not add up.");
    }
    if (const Indices unmarked =
            without(plain, [&](Index j) { return verdicts.markOf(j) == ProcessRole::Setting; });
        !unmarked.empty()) {
        limits << Tr::tr(
            "This holds only for a column that the plant can set. If it is just a reading, look for "
            "the setting that moves it.");
    }
    if (!tangled.empty()) {
        limits
            << Tr::tr(
                   "Do not change %1 on this evidence: {it is|they are} too closely tied to other columns, "
                   "or to the response itself.",
                   nullptr, std::ssize(tangled))
                   .arg(verdicts.names(tangled, 3));
    }
    if (!levers.given.empty()) {
        limits
            << Tr::tr(
                   "%1 cannot be set. Keep {it|them} steadier, or make up for {it|them} with the settings.",
                   nullptr, std::ssize(levers.given))
                   .arg(verdicts.names(levers.given, 3));
    }
    if (plain.empty()) {
        limits.prepend(Tr::tr("These data do not point to a simple change of one setting."));
    }
    sentences << limits.join(u' ');
    sentences.removeAll(QString());
    return sentences;
}

}  // namespace covaria::present
