#pragma once

#include "core/document/document.h"
#include "widgets/tables/table_view.h"

namespace covaria::widgets {

/// A result's table, sortable, and as tall as its rows up to a screenful.
class ResultTableView : public TableView {
    Q_OBJECT

public:
    explicit ResultTableView(ResultTable table, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    int contentWidth(int field) const;
    bool mayWrap(int row) const;
    void fitRows();
};

}  // namespace covaria::widgets
