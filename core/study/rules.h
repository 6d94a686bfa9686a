#pragma once

#include "core/data/design.h"
#include "core/data/process_role.h"
#include "core/model/structure_file.h"
#include "core/options/options.h"
#include "core/stats/correg/knowledge.h"

#include <QMap>

namespace covaria::study {

/// The expert's rules, read from the settings and applied to the columns of a design.
/// A rule that makes no sense, or contradicts another, throws a UsageError.
class Rules {
public:
    /// The table must outlive it.
    Rules(const Table& table, const Design& design, const Settings& settings);

    const correg::Knowledge& knowledge() const { return knowledge_; }
    /// For each column that is not delayed.
    const std::vector<ProcessRole>& marks() const { return marks_; }
    const QStringList& warnings() const { return warnings_; }
    /// Whether a saved structure stands in for the search.
    bool reusesStructure() const { return reuses_; }

    /// The line of the settings that imposes a column's sub-regression, or keeps it free; empty if none.
    QString imposingLine(Index response) const { return imposingLines_.value(response); }
    QString freeingLine(Index column) const { return freeingLines_.value(column); }

    /// Imposes the reverse of the link that a line such as "A, B" names in `structure`.
    void reverse(const QString& line, const correg::Structure& structure);

    /// As much of a saved structure as the design has the columns for.
    correg::Structure structureOf(const model::SavedStructure& saved);

private:
    /// Why this sub-regression cannot be imposed; empty if it can.
    QString objection(Index response, const Indices& predictors) const;

    bool isName(const QString& name) const;
    Indices designColumnsNamed(const QString& name);
    std::pair<Indices, Indices> pairIn(const QString& line);
    void keepFree(const QString& line);
    void forbid(const QString& line);
    void impose(const QString& line);
    void reuse(const QString& path);

    const Table& table_;
    Indices sources_;  ///< As the design has them.

    QStringList names_;
    correg::Knowledge knowledge_;
    std::vector<ProcessRole> marks_;
    QStringList warnings_;
    QMap<Index, QString> imposingLines_;
    QMap<Index, QString> freeingLines_;
    bool reuses_ = false;
};

/// "A = B + C"
QString imposition(const QStringList& names, Index response, const Indices& predictors);

/// The predictors with which `predictor` would be explained, were it to change roles with `response`.
Indices reversedPredictors(const correg::Structure& structure, Index response, Index predictor);

model::SavedStructure namedStructure(const QStringList& names, const correg::Structure& structure);

}  // namespace covaria::study
