#pragma once

#include "core/document/document.h"

#include <QJsonValue>

namespace covaria::project {

QJsonValue documentJson(const Document& document);

/// Checks all that drawing it relies on, and throws a SchemaError if that does not hold.
Document readDocument(const QJsonValue& json);

}  // namespace covaria::project
