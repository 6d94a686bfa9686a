#pragma once

#include "core/data/design.h"
#include "core/options/options.h"
#include "core/stats/missing/recovery.h"

#include <QJsonObject>

namespace covaria {

/// How an analysis deals with the gaps of its design, and what it says of that.
class ImputationChoice {
public:
    /// Tries the methods on hidden cells, if there are gaps. That takes the whole of the context.
    /// With no method asked for, it takes the means untried.
    ImputationChoice(const Design& design, const Knowledge& knowledge, std::optional<GapMethod> asked,
                     const RunContext& context);

    /// Whether the design, its rows without a response included, has any gap.
    bool fills() const { return fills_; }

    /// The share of an analysis's progress to give the constructor.
    static double shareFor(const Design& design);

    const GapChoice& choice() const { return choice_; }
    const GapPlan& plan() const { return choice_.plan; }

    /// What was filled, and how; empty without gaps.
    QString summary() const;
    /// How well hidden cells were recovered; empty if none was hidden.
    QString recovery() const;
    /// What needs action, here or in the design.
    const QStringList& warnings() const { return warnings_; }
    /// What was left out or filled as a matter of course.
    const QStringList& notes() const { return notes_; }
    /// Adds "gaps". The notes go among the "warnings", where scripts look for them.
    void describeIn(QJsonObject& result) const;
    QJsonObject json() const;

private:
    Index gaps_;
    Index cells_;
    bool fills_;
    QStringList warnings_;
    QStringList notes_;
    GapChoice choice_;
};

OptionSpec gapMethodOption();
OptionSpec::Choice gapMethodChoice(GapMethod method);

}  // namespace covaria
