#include "core/present/findings/headline.h"

#include "core/present/findings/derived_findings.h"
#include "core/present/findings/move_advice.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/coefficients.h"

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

/// Empty if the drivers account for most of the response.
QString shareSentence(const Verdicts& verdicts, const Indices& named, double share) {
    const auto isSmall = [&](Index j) {
        return verdicts[j].size < verdicts.result.test.thresholds.minimumRelevantEffect;
    };
    if (verdicts.result.test.filtered && std::ranges::all_of(named, isSmall)) {
        return Tr::tr(
            "These effects are small beside the slow drift of the response, which they do not explain.");
    }
    if (share < littleOfTheVariance) {
        return Tr::tr("That accounts for little of its variation, most of which has other causes.");
    }
    return share < mostOfTheVariance ? Tr::tr("That accounts for only a part of its variation.") : QString();
}

}  // namespace

bool driversExplainOnlyPart(const Verdicts& verdicts) {
    return !verdicts.drivers.empty() && shareOfDrivers(verdicts) < mostOfTheVariance;
}

QString driversHeadline(const Verdicts& verdicts) {
    const Response& response = verdicts.response;
    if (verdicts.drivers.empty()) {
        const QString none = Tr::tr("No column can be named as a driver of %1.").arg(quoted(response.name));
        return verdicts.hints.empty() ? none
                                      : none + u' ' +
                                            Tr::tr("%1 may matter, but the evidence is too weak to be sure.",
                                                   nullptr, std::ssize(verdicts.hints))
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
        const bool turns = contrastOf(verdicts, j).value_or(CurveContrast()).turns;
        QStringList& undirected =
            turns || verdicts[j].actsBothWays() || verdicts.isCategory(j) ? turning : unsure;
        if (verdicts.derived(j)) {
            derived << derivedHeadline(verdicts, j);
        } else if (verdicts[j].comparison.othersDiffer) {
            differing << verdicts.name(j);
        } else {
            (verdicts.hasDirection(j) && !turns ? directed : undirected) << verdicts.name(j);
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
            u' ' + Tr::tr("%1 can raise or lower it, depending on {its|their} own value or on other columns.",
                          nullptr, turning.size())
                       .arg(formatList(turning));
    }
    if (!unsure.isEmpty()) {
        sentence +=
            u' ' +
            Tr::tr("%1 {matters|matter} too, but the direction of {its|their} average effect is uncertain.",
                   nullptr, unsure.size())
                .arg(formatList(unsure));
    }
    // The sentences above are ordered by direction, and readers take the first name for the largest.
    if (named.size() > 1 && verdicts.derived(named.front()) == nullptr &&
        (rising + falling + differing + turning + unsure).value(0) != verdicts.name(named.front())) {
        sentence += u' ' + Tr::tr("%1 has the largest effect.").arg(verdicts.name(named.front()));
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
    return (sentence + u' ' + shareSentence(verdicts, named, share)).trimmed();
}

}  // namespace covaria::present
