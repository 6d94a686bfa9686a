#pragma once

#include "app/gui/work/workspace.h"

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace covaria::gui {

/// The list of columns, in which several at a time are used or left out.
class ColumnChooser : public QWidget {
    Q_OBJECT

public:
    explicit ColumnChooser(Workspace& workspace);

signals:
    void columnChosen(int column);

private:
    void showColumns();
    void showRoles();
    Indices selectedColumns() const;
    /// Those selected if there are several, and otherwise all that the search lists.
    Indices targetColumns() const;

    Workspace& workspace_;
    QLineEdit* search_;
    QListWidget* list_;
    QStringList names_;
};

}  // namespace covaria::gui
