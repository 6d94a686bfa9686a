#pragma once

#include "core/base/run_context.h"
#include "core/data/roles.h"

namespace covaria::rows {

/// One way in which rows share an origin, such as a delivery of raw material.
struct Lots {
    Indices columns;  ///< The one that names the lots, or those that take their values together.
    bool named = false;
    Indices ofRow;     ///< For each row of the table, numbered from 0.
    double share = 0;  ///< Of the response's variance, that lies between the lots; 0 if it may be chance.
};

/// Whole numbers under a name such as "product code", which are labels rather than amounts.
bool isCode(const Column& column);

/// The lots that a column names. Its gaps are one more lot.
Lots lotsNamedBy(const Table& table, Index column);

/// `explaining` are the columns in use. An ignored column may still name the lots.
std::vector<Lots> findLots(const Table& table, const Roles& roles, const Indices& explaining,
                           const RunContext& context);

}  // namespace covaria::rows
