#include "widgets/data_view.h"

#include "core/text/tr.h"
#include "widgets/theme.h"

#include <QHeaderView>

namespace covaria {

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
    const auto widthOf = [this](const QVariant& text) {
        return fontMetrics().size(0, text.toString().left(100) + u'0').width();
    };
    for (int j = 0; j < std::min<Index>(table->columnCount(), 250); ++j) {
        int width = widthOf(model_->headerData(j, Qt::Horizontal, Qt::DisplayRole));
        for (int row = 0; row < std::min<Index>(table->rowCount(), 8); ++row) {
            width = std::max(width, widthOf(model_->index(row, j).data()));
        }
        setColumnWidth(j, std::clamp(width + space::page, 64, 260));
    }
}

}  // namespace covaria
