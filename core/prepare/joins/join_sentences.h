#pragma once

#include "core/prepare/joins/matching.h"

namespace covaria::prepare {

/// What there is to say of a join. The arguments must outlive it.
class JoinSentences {
public:
    JoinSentences(const Table& first, const Table& second, const JoinPlan& plan, const Matching& matching)
        : first_(first), second_(second), plan_(plan), matching_(matching) {}

    /// How the tables were joined, and how many rows matched.
    QString summary() const;
    QStringList warnings() const;
    /// The cause, if no row has matched.
    QString noMatch() const;

private:
    QString keyNames() const;
    QString method() const;
    QString keyOfRow(const Table& table, Index ColumnPair::* side, Index row) const;
    QString periods() const;
    QStringList unmatchedRows() const;
    QString repeatedKeys() const;
    QStringList clockSentences() const;
    QString heldReadings() const;
    QStringList doubtfulRows() const;
    QStringList oddStamps() const;

    const Table& first_;
    const Table& second_;
    const JoinPlan& plan_;
    const Matching& matching_;
};

/// Whether a key usually has several rows in the second table, as a batch has in its trace.
bool joinsTraces(const Matching& matching);

}  // namespace covaria::prepare
