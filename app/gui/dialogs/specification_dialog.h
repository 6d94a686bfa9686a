#pragma once

#include "app/gui/work/workspace.h"

#include <QWidget>

namespace covaria::gui {

/// Opens a dialog for a column's specification limits, which become a step of the workspace that can be
/// undone.
void askForSpecification(QWidget* parent, Workspace& workspace, const QString& column);

}  // namespace covaria::gui
