#pragma once

#include "core/data/edits.h"

#include <QDialog>

#include <functional>

namespace covaria::gui {

/// Opens a dialog that asks which values of a column to keep, starting from `filter`.
void askForFilter(QWidget* parent, const Column& column, const Edits::Filter& filter,
                  const std::function<void(const Edits::Filter&)>& apply);

}  // namespace covaria::gui
