#include "core/model/factor.h"

#include "core/prepare/derived_columns.h"
#include "core/text/format.h"

#include <algorithm>
#include <set>

namespace covaria::model {

QString Factor::figure(double value) const {
    return levels.isEmpty() ? formatRounded(value, deviation / 10) : levels.value(std::lround(value));
}

QString Factor::text(double value) const {
    return withUnit(figure(value), levels.isEmpty() ? unit : QString());
}

Vector Factor::valuesIn(const Matrix& x) const {
    Vector values = x.col(columns[0]);
    for (Index k = 1; k < std::ssize(columns); ++k) {
        values += static_cast<double>(k + 1) * x.col(columns[k]);
    }
    return values;
}

void Factor::putInto(Matrix& x, const Vector& values) const {
    for (Index k = 0; k < std::ssize(columns); ++k) {
        x.col(columns[k]) =
            levels.isEmpty() ? values : Vector((values.array() == static_cast<double>(k + 1)).cast<double>());
    }
}

DerivedLinks::DerivedLinks(const TermList& list, std::vector<Factor>& factors) {
    Table known;
    for (const Factor& factor : list.derived.empty() ? std::vector<Factor>() : factors) {
        const bool isText = list.of(factor.columns[0]).isCategorical();
        known.columns.push_back({factor.name,
                                 factor.unit,
                                 isText ? ColumnKind::Text : ColumnKind::Numeric,
                                 {},
                                 isText ? factor.levels : QStringList()});
    }
    // For each known column, the nearest factors that give it.
    auto givers = mapped(firstIndices(known.columnCount()), [](Index f) { return std::set{f}; });
    std::vector<Column> computed;
    Indices factorOfComputed;
    std::set<Index> read;
    for (const Column& column : list.derived) {
        const Derivation derivation = column.derivation.value_or(Derivation());
        const Index own = std::ranges::find(factors, column.name, &Factor::name) - factors.begin();
        std::set<Index> sources;
        const bool complete = std::ranges::all_of(prepare::sourcesOf(derivation), [&](const QString& name) {
            const std::optional<Index> j = known.find(name);
            if (j) {
                sources.insert(givers[*j].begin(), givers[*j].end());
            }
            return j.has_value();
        });
        // A column comes after its sources, so no damaged file can make a circle.
        if (!complete || sources.empty() || *sources.rbegin() >= own ||
            prepare::standsAlone(derivation.formula)) {
            continue;
        }
        computed.push_back(column);
        factorOfComputed.push_back(own < std::ssize(factors) ? own : -1);
        read.insert(sources.begin(), sources.end());
        if (own < std::ssize(factors)) {
            links_.push_back({own, {sources.begin(), sources.end()}});
            factors[own].follows = true;
            factors[own].computed = !derivation.formula.isEmpty();
        } else {
            known.columns.push_back(column);
            givers.push_back(sources);
        }
    }
    for (const Index f : read) {
        if (!factors[f].follows) {
            columns_.columns.push_back(known.columns[f]);
            factorOfColumn_.push_back(f);
        }
    }
    std::ranges::copy(computed, std::back_inserter(columns_.columns));
    std::ranges::copy(factorOfComputed, std::back_inserter(factorOfColumn_));
}

bool DerivedLinks::isSource(Index factor) const {
    return std::ranges::any_of(
        links_, [&](const Link& link) { return std::ranges::count(link.sources, factor) > 0; });
}

void DerivedLinks::follow(Matrix& x, const std::vector<Factor>& factors, const Vector& typical,
                          bool linked) const {
    Table table{.sourceRows = std::vector<std::int32_t>(x.rows())};
    QStringList unheard;
    for (Index j = 0; !links_.empty() && j < columns_.columnCount(); ++j) {
        const Column& column = columns_.columns[j];
        const Factor* factor = factorOfColumn_[j] < 0 ? nullptr : &factors[factorOfColumn_[j]];
        if (factor != nullptr && !(column.derivation && factor->isBound(linked))) {
            table.columns.push_back(column.withValues(toStdVector(factor->valuesIn(x))));
            continue;
        }
        const Column& result = table.columns.emplace_back(
            prepare::derive(table, column.name, column.derivation.value_or(Derivation()), unheard,
                            RunContext(), prepare::EarlierValues::Held));
        if (factor != nullptr) {
            const double usual = factor->valuesIn(typical.transpose())[0];
            factor->putInto(x, Vector::NullaryExpr(x.rows(), [&](Index row) {
                                if (result.kind == ColumnKind::Text) {
                                    return static_cast<double>(factor->levels.indexOf(result.text(row)));
                                }
                                return std::isnan(result.values[row]) ? usual : result.values[row];
                            }));
        }
    }
}

}  // namespace covaria::model
