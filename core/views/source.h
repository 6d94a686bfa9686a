#pragma once

#include "core/io/source_facts.h"

#include <QJsonObject>
#include <QVariantMap>

namespace covaria {

/// What an import found for each of its settings, spelled as that setting would be.
QVariantMap guessedSettings(const SourceFacts& facts);

/// How a file was read, in a sentence or two.
QString describeSource(const SourceFacts& facts);
QJsonObject sourceJson(const SourceFacts& facts);

}  // namespace covaria
