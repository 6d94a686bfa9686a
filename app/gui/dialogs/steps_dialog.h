#pragma once

#include "app/gui/work/workspace.h"

#include <QDialog>

class QListWidget;

namespace covaria::gui {

/// One line of the list of edits.
struct EditStep {
    enum class Kind { Append, Join, Corrections, Addition, Exclusions, Filter, Condition };

    Kind kind = Kind::Append;
    Index place = 0;  ///< Among those of its kind.
    QString text;
    bool changeable = false;

    void removeFrom(Edits& edits, const Table& source) const;
};

/// Lists the edits in the order in which they are applied, to be changed or removed.
class StepsDialog : public QDialog {
    Q_OBJECT

public:
    StepsDialog(Workspace& workspace, QWidget* parent);

signals:
    void changeRequested(const covaria::gui::EditStep& step);

private:
    void showSteps();

    Workspace& workspace_;
    std::vector<EditStep> steps_;
    QListWidget* list_;
};

}  // namespace covaria::gui
