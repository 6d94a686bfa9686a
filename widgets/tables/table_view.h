#pragma once

#include <QTableView>

namespace covaria::widgets {

/// A table whose selection copies as cells into a spreadsheet, and as a table into Word.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    /// The selected rectangle under its headings, or the whole table if nothing is selected.
    QString selectionText() const;
};

}  // namespace covaria::widgets
