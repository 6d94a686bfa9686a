#pragma once

#include "app/gui/work/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace covaria::gui {

/// Says how many rows are selected, and offers what can be done with them.
class SelectionBar : public QWidget {
    Q_OBJECT

public:
    explicit SelectionBar(Workspace& workspace);

    /// Rows that follow each other in time.
    void selectPeriod(std::vector<std::int32_t> rows);
    /// Rows that were picked by their values in these columns.
    void selectByValue(std::vector<std::int32_t> rows, const QStringList& columns);

signals:
    void referenceChosen(const QString& period);
    /// The selection has become the response.
    void questionAsked();

private:
    void showSelection();
    bool allExcluded() const;
    void ask();

    Workspace& workspace_;
    QStringList pickedBy_;
    QLabel* count_;
    QPushButton* exclude_;
    QPushButton* reference_;
    QPushButton* ask_;
};

/// From the first to the last, as a period's setting has it. There must be a row.
QString periodOfRows(const std::vector<std::int32_t>& rows);

}  // namespace covaria::gui
