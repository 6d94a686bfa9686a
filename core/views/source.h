#pragma once

#include "core/io/source_facts.h"

#include <QJsonObject>
#include <QVariantMap>

namespace covaria::views {

/// What an import found for each of its settings, spelled as that setting would be.
QVariantMap guessedSettings(const io::SourceFacts& facts);

/// How a file was read, in a sentence or two.
QString describeSource(const io::SourceFacts& facts);
QJsonObject sourceJson(const io::SourceFacts& facts);

}  // namespace covaria::views
