#pragma once

#include "core/analysis/options.h"
#include "core/io/import_options.h"
#include "core/io/source_sheet.h"

#include <QJsonObject>

/// How to read a file, and how it was read, as users see both.
namespace covaria {

OptionSpecs importOptionSpecs();
ImportOptions importOptionsOf(const Settings& settings);

QString describeSource(const SourceFacts& facts);
QJsonObject sourceJson(const SourceFacts& facts);

}  // namespace covaria
