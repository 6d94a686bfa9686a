#include "core/data/term.h"

#include <algorithm>
#include <set>

namespace covaria::inline data {

void TermList::add(Term term, DesignColumn column) {
    if (!column.level || terms_.empty() || !terms_.back().isCategorical() ||
        terms_.back().source != term.source) {
        terms_.push_back(std::move(term));
    }
    terms_.back().columns.push_back(width());
    column.term = std::ssize(terms_) - 1;
    columns_.push_back(std::move(column));
    present_ += std::holds_alternative<DelayedTerm>(terms_.back().recipe) ? 0 : 1;
}

void TermList::addNumeric(const QString& source, const QString& unit) {
    add({source, source, unit}, {source});
}

void TermList::addIndicator(const QString& source, const QString& level, const QStringList& levels,
                            const QString& name) {
    add({source, source, {}, Term::Categorical{levels}},
        {name.isEmpty() ? source + u'=' + level : name, level});
}

void TermList::setDelayed(const std::vector<DelayedTerm>& delayed) {
    terms_.resize(terms_.size() - (width() - present_));
    columns_.resize(present_);
    for (const DelayedTerm& term : delayed) {
        const auto [from, to] = term.lag;
        const QString name =
            columns_[term.source].name +
            (from == to ? QString(" [t-%1]").arg(to) : QString(" [t-%1..t-%2]").arg(to).arg(from));
        add({name, of(term.source).source, of(term.source).unit, term}, {name});
    }
}

TermList TermList::filtered(const std::function<bool(const Term&)>& wanted) const {
    TermList kept;
    kept.derived = derived;
    kept.joins = joins;
    for (Term term : terms_) {
        if (term.columns.front() < present_ && wanted(term)) {
            for (const Index j : std::exchange(term.columns, {})) {
                kept.add(term, columns_[j]);
            }
        }
    }
    return kept;
}

QStringList TermList::names() const {
    return mapped<QList>(columns_, &DesignColumn::name);
}

QStringList TermList::categories() const {
    return mapped<QList>(without(terms_, [](const Term& term) { return !term.isCategorical(); }),
                         &Term::source);
}

Indices TermList::termOfColumn() const {
    return mapped(columns_, &DesignColumn::term);
}

QStringList TermList::codedLevels(const Term& term) const {
    QStringList others = std::get<Term::Categorical>(term.recipe).levels;
    QStringList coded;
    for (const Index j : term.columns) {
        coded << columns_[j].level.value_or(QString());
        others.removeAll(coded.last());
    }
    return QStringList(others.value(0)) + coded;
}

std::vector<DelayedTerm> TermList::delayed() const {
    std::vector<DelayedTerm> delayed;
    for (Index j = present_; j < width(); ++j) {
        delayed.push_back(std::get<DelayedTerm>(of(j).recipe));
    }
    return delayed;
}

Index TermList::sourceOf(Index column) const {
    return column < present_ ? column : std::get<DelayedTerm>(of(column).recipe).source;
}

Indices TermList::withSources(const Indices& columns) const {
    std::set<Index> all;
    std::ranges::for_each(columns, [&](Index j) { all.insert({j, sourceOf(j)}); });
    return {all.begin(), all.end()};
}

Index TermList::maxLag(const Indices& columns) const {
    Index steps = 0;
    for (const Index j : columns) {
        steps = j < present_ ? steps : std::max(steps, std::get<DelayedTerm>(of(j).recipe).lag.to);
    }
    return steps;
}

std::vector<double> valuesOfLevel(const Column& column, const std::optional<QString>& level) {
    std::vector<double> values = column.values;
    if (level) {
        const auto code = static_cast<double>(column.levels.indexOf(*level));
        for (double& value : values) {
            value = std::isnan(value) ? value : static_cast<double>(value == code);
        }
    }
    return values;
}

}  // namespace covaria::inline data
