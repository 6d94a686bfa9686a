#include "widgets/tables/data_view.h"

#include "core/text/tr.h"
#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QScrollBar>

namespace covaria::widgets {

DataView::DataView(QWidget* parent) : TableView(parent), model_(new DataModel(this)) {
    setAccessibleName(Tr::tr("Data"));
    setModel(model_);
    setWordWrap(false);
    setFrameShape(QFrame::NoFrame);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setTextElideMode(Qt::ElideMiddle);
    horizontalHeader()->setResizeContentsPrecision(20);
    horizontalHeader()->setDefaultSectionSize(6 * fontMetrics().height());
}

void DataView::setTable(const std::shared_ptr<const Table>& table) {
    model_->setTable(table);
    fitColumns();
}

void DataView::setEdited(const EditedTable& edited, const Edits& edits) {
    const QStringList names = mapped<QList>(edited.whole->columns, &Column::name);
    const QByteArray widths = horizontalHeader()->saveState();
    const QPoint place(horizontalScrollBar()->value(), verticalScrollBar()->value());
    const QPoint current(currentIndex().column(), currentIndex().row());
    model_->setEdited(edited, edits);
    if (std::exchange(names_, names) == names) {
        horizontalHeader()->restoreState(widths);
        setCurrentIndex(model_->index(current.y(), current.x()));
        horizontalScrollBar()->setValue(place.x());
        verticalScrollBar()->setValue(place.y());
    } else {
        fitColumns();
    }
    horizontalHeader()->setSortIndicatorShown(names.contains(edits.sortColumn));
    horizontalHeader()->setSortIndicator(static_cast<int>(names.indexOf(edits.sortColumn)),
                                         edits.descending ? Qt::DescendingOrder : Qt::AscendingOrder);
}

void DataView::fitColumns() {
    const auto widthOf = [this](const QVariant& text) {
        return fontMetrics().size(0, text.toString().left(100) + u'0').width();
    };
    for (int j = 0; j < std::min(model_->columnCount({}), 250); ++j) {
        int width = widthOf(model_->headerData(j, Qt::Horizontal, Qt::DisplayRole));
        for (int row = 0; row < std::min(model_->rowCount({}), 8); ++row) {
            width = std::max(width, widthOf(model_->index(row, j).data()));
        }
        setColumnWidth(j, std::clamp(width + space::page, 64, 260));
    }
}

}  // namespace covaria::widgets
