#pragma once

#include "core/base/time_grid.h"
#include "core/data/sampling_interval.h"
#include "core/data/table.h"

#include <QVariantMap>

#include <functional>
#include <variant>

namespace covaria::inline data {

/// What is tested, ranked and named: a column of the table, or something derived from one. It refers to its
/// source by name, so that it can be computed again in another table.
struct Term {
    struct Numeric {};
    /// Each level but one, the reference, has an indicator column.
    struct Categorical {
        QStringList levels;  ///< All that were seen.
    };
    using Recipe = std::variant<Numeric, Categorical, DelayedTerm>;

    QString name;  ///< Its source's, or such as "steam [t-11..t-8]". It is the same in every language.
    QString source;
    QString unit;
    Recipe recipe;
    Indices columns;  ///< Of the design matrix. They are consecutive.

    bool isCategorical() const { return std::holds_alternative<Categorical>(recipe); }
};

/// One column of the design matrix.
struct DesignColumn {
    QString name;                  ///< Its term's, or "grade=DP600" for an indicator.
    std::optional<QString> level;  ///< That an indicator marks.
    Index term = 0;
};

/// The terms of a design or of a saved model, and their columns. Delayed terms follow all the others, and
/// have no gaps.
class TermList {
public:
    /// What came from a second file.
    struct Join {
        QString file;
        QVariantMap settings;
        QVariantMap reading;
        QStringList columns;
    };

    void addNumeric(const QString& source, const QString& unit);
    /// The indicators of a category must be added one after the other. `name` is "source=level" if empty.
    void addIndicator(const QString& source, const QString& level, const QStringList& levels,
                      const QString& name = {});
    /// They take the place of any earlier ones.
    void setDelayed(const std::vector<DelayedTerm>& delayed);

    /// Without the terms that are not `wanted`, nor any that is delayed.
    TermList filtered(const std::function<bool(const Term&)>& wanted) const;

    const std::vector<Term>& all() const { return terms_; }
    const DesignColumn& column(Index j) const { return columns_[j]; }
    const Term& of(Index column) const { return terms_[columns_[column].term]; }
    /// How many columns there are, and how many of them are not delayed.
    Index width() const { return std::ssize(columns_); }
    Index present() const { return present_; }
    QStringList names() const;
    /// The columns of the table that hold categories.
    QStringList categories() const;
    Indices termOfColumn() const;

    /// The levels of a category by their codes: 0 for the reference, and then one for each indicator.
    QStringList codedLevels(const Term& term) const;

    std::vector<DelayedTerm> delayed() const;
    /// The column whose past a delayed one reads; any other is its own.
    Index sourceOf(Index column) const;
    /// The given columns with those whose past they read, in rising order.
    Indices withSources(const Indices& columns) const;
    /// How many steps back the given columns reach.
    Index maxLag(const Indices& columns) const;

    SamplingInterval sampling;
    Vector usual;  ///< With delays, for each present column: what stands for it until its first reading.
    std::vector<Column> derived;  ///< The table's transforms and formulas, without their values.
    std::vector<Join> joins;

private:
    void add(Term term, DesignColumn column);

    std::vector<Term> terms_;
    std::vector<DesignColumn> columns_;
    Index present_ = 0;
};

/// A column's own values or, given a level, its indicator. Gaps stay gaps.
std::vector<double> valuesOfLevel(const Column& column, const std::optional<QString>& level);

}  // namespace covaria::inline data
