#pragma once

#include "core/document/document.h"
#include "core/present/findings/summary.h"

#include <QJsonArray>

namespace covaria::present {

/// What an overview needs of one response, or of one class.
struct ResponseFindings {
    QString name;
    QString headline;
    FindingsSummary summary;
    int preferred = 0;  ///< -1 if lower is better, 1 if higher is, and 0 if that is not known.
};

/// The columns that act on several responses or classes, side by side.
class Overview {
public:
    explicit Overview(std::vector<ResponseFindings> responses);

    /// Which drivers are shared, and which conflict.
    QStringList sentences() const;

    /// The columns against the responses, with its key.
    Document table(std::optional<Index> mostRows = std::nullopt) const;

    /// The headline of each.
    Document headlines() const;

    QJsonArray conflictsJson() const;

private:
    enum class Effect { None, Unknown, Raises, Lowers, Acts };

    struct Row {
        QString column;
        std::vector<Effect> effects;  ///< On each response.

        Indices driven;
        Indices helped;  ///< By raising it.
        Indices harmed;

        bool conflicts() const { return !helped.empty() && !harmed.empty(); }
    };

    Row rowOf(const QString& column) const;
    QString namesOf(const Indices& responses) const;
    bool isNumbered() const;

    std::vector<ResponseFindings> responses_;
    std::vector<Row> rows_;  ///< Those that drive the most responses first.
};

/// The pairs whose errors go clearly together; empty if there is none.
QString sharedErrorsSentence(const QStringList& names, const Matrix& correlations);

}  // namespace covaria::present
