#include "widgets/tables/result_table_view.h"

#include "core/text/flag_hints.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QResizeEvent>
#include <QScrollBar>
#include <QSortFilterProxyModel>

#include <cmath>
#include <span>

namespace covaria::widgets {
namespace {

/// Measuring thousands of rows would stall the window; their long texts have tooltips.
constexpr int mostRowsMeasured = 250;

class ResultModel : public QAbstractTableModel {
public:
    ResultModel(ResultTable table, QObject* parent) : QAbstractTableModel(parent), table_(std::move(table)) {}

    int rowCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table_.rows.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table_.fields.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return alignment(index.column());
        }
        if (const double* value = std::get_if<double>(&table_.rows[index.row()][index.column()]);
            value && role == Qt::EditRole) {
            return std::isfinite(*value) ? *value : QVariant();
        }
        if (role == Qt::ToolTipRole && table_.isText(index.column())) {
            return plainToolTip(textAt(index));
        }
        return role == Qt::DisplayRole || role == Qt::EditRole ? textAt(index) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical) {
            return {};
        }
        if (role == Qt::TextAlignmentRole) {
            return alignment(section);
        }
        if (role == Qt::ToolTipRole) {
            return helpToolTip(table_.fields[section].name, table_.fields[section].help);
        }
        return role == Qt::DisplayRole ? table_.fields[section].name : QVariant();
    }

private:
    QString textAt(const QModelIndex& index) const {
        return withoutFlagHints(table_.text(index.row(), index.column()));
    }

    QVariant alignment(int field) const {
        return (Qt::AlignVCenter | (table_.isText(field) ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    ResultTable table_;
};

}  // namespace

ResultTableView::ResultTableView(ResultTable table, QWidget* parent) : TableView(parent) {
    setAccessibleName(table.title);
    const int last = static_cast<int>(table.fields.size()) - 1;
    const bool endsInText = table.isText(last);
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(new ResultModel(std::move(table), this));
    sorted->setSortRole(Qt::EditRole);
    setModel(sorted);
    verticalHeader()->hide();
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    setVerticalScrollMode(ScrollPerPixel);
    for (int field = 0; field <= last; ++field) {
        const int natural = std::max(contentWidth(field), horizontalHeader()->sectionSizeHint(field));
        setColumnWidth(field, std::min(natural, field == last && endsInText ? 120 : 340));
    }
    horizontalHeader()->setStretchLastSection(endsInText);
    connect(sorted, &QAbstractItemModel::layoutChanged, this, &ResultTableView::fitRows);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &ResultTableView::fitRows,
            Qt::QueuedConnection);
    fitRows();
}

int ResultTableView::contentWidth(int field) const {
    // Laying text out is slow, so only the cells with the most letters are measured.
    std::vector<std::pair<Index, int>> lengths;
    for (int row = 0; row < std::min(model()->rowCount(), mostRowsMeasured); ++row) {
        lengths.emplace_back(model()->index(row, field).data().toString().size(), row);
    }
    std::ranges::sort(lengths, std::greater());
    int widest = 0;
    for (const auto& [length, row] : std::span(lengths).first(std::min<std::size_t>(lengths.size(), 8))) {
        widest = std::max(widest, sizeHintForIndex(model()->index(row, field)).width());
    }
    return widest + space::medium;
}

bool ResultTableView::mayWrap(int row) const {
    for (int field = 0; field < model()->columnCount(); ++field) {
        const QModelIndex cell = model()->index(row, field);
        if (const QString text = cell.data(Qt::EditRole).toString();
            text.contains(u' ') &&
            fontMetrics().horizontalAdvance(text) > columnWidth(field) - space::large) {
            return true;
        }
    }
    return false;
}

void ResultTableView::resizeEvent(QResizeEvent* event) {
    TableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitRows();
    }
}

void ResultTableView::wheelEvent(QWheelEvent* event) {
    // Until it is clicked, a table must not catch the wheel that is scrolling the page past it.
    if (hasFocus()) {
        TableView::wheelEvent(event);
    } else {
        event->ignore();
    }
}

void ResultTableView::fitRows() {
    setWordWrap(model()->rowCount() <= mostRowsMeasured);
    for (int row = 0; wordWrap() && row < model()->rowCount(); ++row) {
        setRowHeight(row, mayWrap(row) ? sizeHintForRow(row) : verticalHeader()->defaultSectionSize());
    }
    const int rows = std::min(verticalHeader()->length(), 13 * verticalHeader()->defaultSectionSize());
    const int bar =
        horizontalHeader()->length() > viewport()->width() ? horizontalScrollBar()->sizeHint().height() : 0;
    setFixedHeight(horizontalHeader()->sizeHint().height() + rows + bar + 2 * frameWidth());
}

}  // namespace covaria::widgets
