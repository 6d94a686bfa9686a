#pragma once

#include "core/base/matrix.h"
#include "core/data/process_role.h"

#include <QStringList>

namespace covaria {

/// A column as the user can set it.
struct Factor {
    QString name;
    QString unit;
    Indices terms;
    QStringList levels;  ///< Of a category or a flag, whose value is then a position in this list.
    double low = 0;
    double high = 0;
    double deviation = 0;
    bool follows = false;   ///< While linked, its transform gives its value.
    bool computed = false;  ///< Its formula does, linked or not.
    bool tied = false;      ///< While linked, its sub-regression does, unless it is set.
    ProcessRole mark = ProcessRole::None;
    bool drives = false;  ///< Findings names it.

    bool isBound(bool linked) const { return computed || (linked && follows); }
    /// To the digits that its spread calls for. The text has the unit too.
    QString figure(double value) const;
    QString text(double value) const;

    /// Between its values and those of its terms, which are columns of x.
    Vector valuesIn(const Matrix& x) const;
    void putInto(Matrix& x, const Vector& values) const;
};

}  // namespace covaria
