#pragma once

#include "core/base/matrix.h"
#include "core/data/process_role.h"
#include "core/data/term.h"
#include "core/model/levers.h"

#include <QStringList>

namespace covaria::model {

/// A column as the user can set it.
struct Factor {
    QString name;
    QString unit;
    Indices columns;
    QStringList levels;  ///< Of a category or a flag, whose value is then a position in this list.
    double low = 0;
    double high = 0;
    double deviation = 0;
    bool follows = false;   ///< While linked, its transform gives its value.
    bool computed = false;  ///< Its formula does, linked or not.
    bool tied = false;      ///< While linked, its sub-regression does, unless it is set.
    ProcessRole mark = ProcessRole::None;
    bool drives = false;               ///< Findings names it.
    std::optional<Standing> standing;  ///< If What-if works from levers.

    bool isBound(bool linked) const { return computed || (linked && follows); }
    /// To the digits that its spread calls for. The text has the unit too.
    QString figure(double value) const;
    QString text(double value) const;

    /// Between its values and those of its columns in the design x.
    Vector valuesIn(const Matrix& x) const;
    void putInto(Matrix& x, const Vector& values) const;
};

/// Keeps each transform and formula among a model's factors true to its sources, if the model has them all.
class DerivedLinks {
public:
    struct Link {
        Index factor = 0;
        Indices sources;
    };

    DerivedLinks() = default;
    /// Marks the factors that follow.
    DerivedLinks(const TermList& list, std::vector<Factor>& factors);

    const std::vector<Link>& links() const { return links_; }
    bool isSource(Index factor) const;

    /// In the design x. Where a result does not exist, the `typical` one stands for it.
    void follow(Matrix& x, const std::vector<Factor>& factors, const Vector& typical, bool linked) const;

private:
    std::vector<Link> links_;
    /// Without rows: the sources, and then the derived columns, with those between that the model does not
    /// use.
    Table columns_;
    Indices factorOfColumn_;  ///< Or -1.
};

}  // namespace covaria::model
