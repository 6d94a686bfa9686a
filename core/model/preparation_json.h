#pragma once

#include "core/model/json_file.h"
#include "core/model/term_values.h"

namespace covaria::model {

/// The keys "derived" and "joins" of a model: how its table was prepared.
void writePreparation(const TermList& list, QJsonObject& json);
void readPreparation(const JsonFields& fields, TermList& list);

/// Adds one entry of "terms" that is not delayed. `levels` are those of its category, if it has one.
void readColumn(const JsonFields& column, const QStringList& levels, TermList& list);

}  // namespace covaria::model
