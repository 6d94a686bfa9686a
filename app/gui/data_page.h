#pragma once

#include "app/gui/workspace.h"

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace covaria {

class DataModel;
class DocumentView;
class TableView;

/// The table as it was read, and the choice of columns.
class DataPage : public QWidget {
    Q_OBJECT

public:
    explicit DataPage(Workspace& workspace);

private:
    void addColumnChooser(QLayout& panel);
    void showData();
    void showRoles();
    void showHeaderMenu(const QPoint& point);
    Indices listedColumns() const;

    Workspace& workspace_;
    DataModel* model_;
    TableView* view_;
    DocumentView* remarks_;
    QLineEdit* search_;
    QListWidget* columns_;
};

}  // namespace covaria
