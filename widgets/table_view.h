#pragma once

#include <QTableView>

namespace covaria {

/// A read-only table whose selection copies as text that spreadsheets paste into cells.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    /// The selected rectangle under its headings, or the whole table if nothing is selected.
    QString selectionText() const;
};

}  // namespace covaria
