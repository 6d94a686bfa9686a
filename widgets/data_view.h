#pragma once

#include "widgets/data_model.h"
#include "widgets/table_view.h"

namespace covaria {

/// A Table of any size, its first columns as wide as their content.
class DataView : public TableView {
    Q_OBJECT

public:
    explicit DataView(QWidget* parent = nullptr);

    void setTable(const std::shared_ptr<const Table>& table);
    DataModel& dataModel() { return *model_; }

private:
    DataModel* model_;
};

}  // namespace covaria
