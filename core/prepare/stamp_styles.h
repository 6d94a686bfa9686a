#pragma once

#include "core/data/table.h"

namespace covaria::prepare {

/// What the way in which two files write their stamps says against matching them as they were read.
QStringList stampStyleWarnings(const Column& one, const QString& oneFile, const Column& other,
                               const QString& otherFile);

}  // namespace covaria::prepare
