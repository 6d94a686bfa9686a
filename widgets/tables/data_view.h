#pragma once

#include "widgets/tables/data_model.h"
#include "widgets/tables/table_view.h"

namespace covaria::widgets {

/// A Table of any size, its first columns as wide as their content.
class DataView : public TableView {
    Q_OBJECT

public:
    explicit DataView(QWidget* parent = nullptr);

    void setTable(const std::shared_ptr<const Table>& table);
    /// Keeps the place and the widths, unless the columns have changed.
    void setEdited(const EditedTable& edited, const Edits& edits);
    DataModel& dataModel() { return *model_; }

private:
    void fitColumns();

    DataModel* model_;
    QStringList names_;
};

}  // namespace covaria::widgets
