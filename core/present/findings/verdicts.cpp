#include "core/present/findings/verdicts.h"

#include "core/data/join_record.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/yes_no.h"

#include <algorithm>
#include <set>

namespace covaria::present {

Indices Verdicts::levelsOf(Index term, bool onlyStandingOut) const {
    if (result[term].comparison.levels.empty()) {
        return {};
    }
    return without(indicesBetween(result.termCount, std::ssize(result.subjects)), [&](Index j) {
        return about(j).term != term || (onlyStandingOut && !about(j).standsOut);
    });
}

Indices Verdicts::all(bool withEveryLevel) const {
    return concatenated(mapped(
        ascendingOrder(result.termCount, [this](Index term) { return about(term).source; }), [&](Index term) {
            return about(term).kind == study::Subject::Kind::HiddenGrades ||
                           (derived(term) != nullptr && about(term).columns.empty()) ||
                           (isLot(term) && result[term].verdict != drivers::Verdict::Driver)
                       ? Indices()
                       : concatenated<Index>({{term}, levelsOf(term, !withEveryLevel)});
        }));
}

Indices Verdicts::withReason(drivers::Reason reason) const {
    Indices terms =
        without(all(), [&](Index j) { return result[j].reason != reason || j >= result.termCount; });
    std::ranges::stable_sort(terms, std::greater(), [&](Index j) { return result.withResponse[j]; });
    return terms;
}

Indices Verdicts::companions() const {
    return concatenated<Index>({withReason(drivers::Reason::Companion), without(all(), [&](Index j) {
                                    return leaders[j] < 0 ||
                                           result[j].verdict != drivers::Verdict::CannotTell;
                                })});
}

Index Verdicts::termOfColumn(Index column) const {
    const Index source = data.design.sources[column];
    const study::DerivedTerm* own = data.derivedTermAt(source);
    const bool isLag = own != nullptr && own->kind == study::DerivedTerm::Kind::FirstOrderLag;
    return std::ranges::find(result.subjects, isLag ? own->source : source, &study::Subject::source) -
           result.subjects.begin();
}

const study::DerivedTerm* Verdicts::derived(Index term) const {
    return about(about(term).term).kind == study::Subject::Kind::HiddenGrades
               ? nullptr
               : data.derivedTermAt(about(term).source);
}

QString Verdicts::origin(Index term) const {
    return tagOf(derived(term) ? data.request.table.columns[derived(term)->source] : columnOf(term));
}

bool Verdicts::actsOtherwise(Index term) const {
    return std::ranges::count(result.spreadDrivers, about(term).term, &drivers::SpreadDriver::term) > 0 ||
           std::ranges::any_of(drivers, [&](Index j) {
               return j != term && derived(j) != nullptr && origin(j) == origin(term);
           });
}

QString Verdicts::name(Index term) const {
    return quoted(label(term));
}

QString Verdicts::sourceName(Index term) const {
    return about(term).kind == study::Subject::Kind::HiddenGrades ? name(term) : quoted(columnOf(term).name);
}

QString Verdicts::names(const Indices& terms, Index most) const {
    return formatNames(mapped<QList>(terms, [this](Index j) { return label(j); }), most);
}

std::pair<QString, QString> Verdicts::extremeLevels(Index term) const {
    const drivers::LevelComparison& comparison = result[term].comparison;
    return {quoted(about(term).valueText(comparison.levels[comparison.lowest].value)),
            quoted(about(term).valueText(comparison.levels[comparison.highest].value))};
}

ProcessRole Verdicts::markOf(Index term) const {
    const Indices& columns = about(about(term).term).columns;
    return columns.empty() ? ProcessRole::None : data.rules.marks()[columns.front()];
}

double Verdicts::stepOf(Index term) const {
    // Round steps lie at most 2.5 times apart, so this takes the nearest one on a log scale.
    constexpr double leastShareOfDeviation = 0.64;
    const double deviation = result.deviations[term];
    if (about(term).kind != study::Subject::Kind::Amount || !(deviation > 0)) {
        return 1;
    }
    // Nothing lies between the two values of a switch.
    std::set<double> values;
    for (auto row = data.design.rows.begin(); row != data.design.rows.end() && values.size() <= 2; ++row) {
        if (const double value = columnOf(term).values[*row]; !std::isnan(value)) {
            values.insert(value);
        }
    }
    return values.size() == 2 ? *values.rbegin() - *values.begin()
                              : roundStep(leastShareOfDeviation * deviation);
}

QString Verdicts::stepText(Index term) const {
    return withUnit(formatRounded(stepOf(term), stepOf(term) / 100), columnOf(term).unit);
}

bool Verdicts::hasDirection(Index term) const {
    const drivers::TermVerdict& verdict = result[term];
    // Where a curve or a moderator proved the driver, its mean effect may well be either way.
    const bool straight = verdict.curve.at.empty() && verdict.moderators.empty();
    return !isCategory(term) && !verdict.actsBothWays() &&
           (about(term).standsOut || (straight || verdict.effect.excludesZero()));
}

const correg::SubRegression* Verdicts::equationOf(Index term) const {
    const auto found =
        std::ranges::find_first_of(equations, about(term).columns, {}, &correg::SubRegression::response);
    return found == equations.end() || isCategory(term) ? nullptr : &*found;
}

QString Verdicts::subject() const {
    return response.isBinary()
               ? Tr::tr("The chance that %1 is %2").arg(quoted(response.name), views::className(response, 1))
               : quoted(response.name);
}

QString Verdicts::unitOfEffects() const {
    return response.isBinary() ? Tr::tr("probability") : response.unit;
}

Indices mainOnes(Indices terms) {
    terms.resize(std::min<std::size_t>(terms.size(), 6));
    return terms;
}

}  // namespace covaria::present
