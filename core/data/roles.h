#pragma once

#include "core/data/table.h"

#include <set>

namespace covaria::inline data {

/// Why a column is set aside rather than used as an explanation.
enum class Unusable { No, Empty, Constant, DateTime, Identifier, FileName, Akin };

/// Whether the user may overrule that.
inline bool canBeKept(Unusable reason) {
    return reason >= Unusable::Identifier;
}

/// The user's choice of what to explain, and with what.
struct Roles {
    std::optional<Index> response;
    std::set<Index> ignored;
    std::set<Index> kept;  ///< Used although they would be set aside, as identifiers are.

    Indices further;  ///< The responses after the first. Only an analysis that asks for them sees any.

    bool operator==(const Roles&) const = default;

    Indices responses() const;
    void setResponses(const Indices& columns);

    /// For one of the responses. The others are ignored, and so is all that was computed from them.
    Roles only(const Table& table, Index chosen) const;

    /// The same roles, with the responses among the ignored columns.
    Roles withoutResponse() const;

    /// The roles of the columns that another table has by the same names.
    Roles carriedOver(const Table& from, const Table& to) const;

    /// Whether the column and the response were computed one from the other, or both from a third.
    bool isAkinToResponse(const Table& table, Index column) const;

    /// As whyUnusable(), and also for being akin to the response, unless the column is kept.
    Unusable whySetAside(const Table& table, Index column, const Indices* rows = nullptr) const;
};

/// Judged on the given rows, or on all of them.
Unusable whyUnusable(const Table& table, Index index, const Indices* rows = nullptr);

/// Such as "Coil ID" or "batch".
bool namedLikeIdentifier(const QString& name);

/// A few words, such as "constant".
QString unusableLabel(Unusable reason);

/// Numbers, booleans and text with exactly two values can be explained.
bool canBeResponse(const Column& column);

/// Text with three or more values that recur, such as the types of defect. Only Analyse explains it.
bool holdsClasses(const Column& column);

inline bool canBeAnalysed(const Column& column) {
    return canBeResponse(column) || holdsClasses(column);
}

}  // namespace covaria::inline data
