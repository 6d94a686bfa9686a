#pragma once

#include "app/gui/work/workspace.h"
#include "core/study/marks.h"

class QMenu;

namespace covaria::gui {

/// The mark that the user gave each column of the table.
std::vector<ProcessRole> givenMarks(const Workspace& workspace);

/// The stages that the user gave; none if they no longer fit the table.
study::PlantStages givenStages(const Workspace& workspace);

/// An item for each mark and stage, which gives it to the columns that `targets` returns then.
QMenu* createMarkMenu(Workspace& workspace, const std::function<Indices()>& targets, QWidget* parent);

}  // namespace covaria::gui
