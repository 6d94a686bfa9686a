#pragma once

#include "core/data/table.h"
#include "core/stats/estimation/family.h"

namespace covaria::inline data {

/// The column to be explained. Its kind is decided once, from all the rows that are analysed.
struct Response {
    enum class Kind { Continuous, Binary, Count };

    QString name;
    QString unit;
    Kind kind = Kind::Continuous;
    QStringList classes;   ///< Of a binary response: the outcomes that count as 0 and as 1.
    bool inWords = false;  ///< Those outcomes are text, which other files must match by name.

    bool ofOneClass = false;  ///< Its gaps are mostly the rows of other classes.

    bool isBinary() const { return kind == Kind::Binary; }
    /// Its own likelihood. A method may still fit it by another.
    Family family() const;
    QString label() const { return Column{name, unit}.label(); }
};

/// `values` are those of the rows analysed, without gaps.
Response classifyResponse(const Column& column, const Vector& values);

double skewnessOf(const Vector& values);

}  // namespace covaria::inline data
