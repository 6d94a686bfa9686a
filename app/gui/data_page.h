#pragma once

#include "app/gui/workspace.h"

#include <QWidget>

class QHBoxLayout;
class QLineEdit;
class QListWidget;

namespace covaria {

class DataView;
class DocumentView;

/// The table as it was read, and the choice of columns.
class DataPage : public QWidget {
    Q_OBJECT

public:
    explicit DataPage(Workspace& workspace);

signals:
    /// The import settings, with these changes: in the dialog, or applied at once.
    void importSettingsRequested(const QVariantMap& changes);
    void rereadRequested(const QVariantMap& changes);

private:
    void showRemedies();
    void addColumnChooser(QLayout& panel);
    void showData();
    void showRoles();
    void showHeaderMenu(const QPoint& point);
    Indices listedColumns() const;

    Workspace& workspace_;
    DataView* view_;
    QHBoxLayout* remedies_;
    DocumentView* remarks_;
    QLineEdit* search_;
    QListWidget* columns_;
};

}  // namespace covaria
