#include "core/present/findings/verdicts.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"
#include "core/views/yes_no.h"

#include <algorithm>

namespace covaria {

Indices Verdicts::reactions() const {
    Indices terms = all();
    std::erase_if(terms, [&](Index j) { return result[j].reason != Reason::Reaction; });
    return terms;
}

QString Verdicts::name(Index term) const {
    return quoted(label(term));
}

QString Verdicts::names(const Indices& terms, Index most) const {
    return formatList(quotedNames(data.design.terms.names(), terms), most);
}

bool Verdicts::isFlag(Index term) const {
    return data.design.terms.column(term).level || columnOf(term).kind == ColumnKind::Boolean;
}

QString Verdicts::stepText(Index term) const {
    return withUnit(formatNumber(result.deviations[term], 3), columnOf(term).unit);
}

bool Verdicts::hasDirection(Index term) const {
    const TermVerdict& verdict = result[term];
    // Where a curve or a moderator proved the driver, its mean effect may well be either way.
    const bool straight = verdict.curve.at.empty() && verdict.moderators.empty();
    return !verdict.actsBothWays() && (straight || verdict.effect.excludesZero());
}

const SubRegression* Verdicts::equationOf(Index term) const {
    const auto found = std::ranges::lower_bound(equations, term, {}, &SubRegression::response);
    return found == equations.end() || found->response != term ? nullptr : &*found;
}

QString Verdicts::subject() const {
    return response.isBinary()
               ? Tr::tr("The chance that %1 is %2").arg(quoted(response.name), className(response, 1))
               : quoted(response.name);
}

QString Verdicts::unitOfEffects() const {
    return response.isBinary() ? Tr::tr("probability") : response.unit;
}

Indices mainOnes(Indices terms) {
    terms.resize(std::min<std::size_t>(terms.size(), 6));
    return terms;
}

}  // namespace covaria
