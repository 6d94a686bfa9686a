#include "widgets/tables/table_view.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/typed_numbers.h"
#include "widgets/style/theme.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QMimeData>
#include <QStyledItemDelegate>

namespace covaria::widgets {
namespace {

/// A number keeps every digit, and text that a spreadsheet would run gets a leading apostrophe.
QString pastedText(const QVariant& value) {
    if (value.typeId() == QMetaType::Double) {
        return editableNumber(value.toDouble(), QLocale::FloatingPointShortest);
    }
    const QString text = printable(value.toString());
    return !text.isEmpty() && QStringView(u"=+-@\"").contains(text.front()) ? u'\'' + text : text;
}

/// Word makes a table of this, where it would leave tabs as tabs.
QString htmlTable(const QString& tabbed) {
    QString html = R"(<meta charset="utf-8"><table border="1" style="border-collapse: collapse">)";
    for (const QString& line : tabbed.chopped(tabbed.isEmpty() ? 0 : 1).split(u'\n')) {
        html += "<tr><td>" + line.toHtmlEscaped().replace(u'\t', "</td><td>") + "</td></tr>";
    }
    return html + "</table>";
}

/// Keeps a number from running into the text of the next cell.
class PaddedCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);
        cell.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &cell, painter, cell.widget);
        cell.rect.adjust(space::small, 0, -space::small, 0);
        cell.widget->style()->drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);
    }

    /// Qt's own editor of numbers would round them.
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override {
        return new QLineEdit(parent);
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        const QVariant value = index.data(Qt::EditRole);
        editor->setProperty("text", value.typeId() == QMetaType::Double ? pastedText(value) : value);
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem cell = option;
        cell.rect.adjust(space::small, 0, -space::small, 0);
        return QStyledItemDelegate::sizeHint(cell, index) + QSize(2 * space::small, space::small);
    }
};

class PaddedHeader : public QHeaderView {
public:
    explicit PaddedHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {
        setSectionsClickable(true);
    }

protected:
    void initStyleOptionForIndex(QStyleOptionHeader* option, int section) const override {
        QHeaderView::initStyleOptionForIndex(option, section);
        option->text = u' ' + option->text + u' ';
    }
};

}  // namespace

TableView::TableView(QWidget* parent) : QTableView(parent) {
    setItemDelegate(new PaddedCells(this));
    setHorizontalHeader(new PaddedHeader(this));
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    QAction* copy = addAction(Tr::tr("&Copy"), QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    connect(copy, &QAction::triggered, this, [this] {
        auto* content = new QMimeData;
        content->setText(selectionText());
        if (content->text().size() < 500'000) {
            content->setHtml(htmlTable(content->text()));
        }
        QGuiApplication::clipboard()->setMimeData(content);
    });
}

QString TableView::selectionText() const {
    QRect cells;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    }
    if (cells.isNull()) {
        cells = {0, 0, model()->columnCount(), model()->rowCount()};
    }
    QString text;
    for (int row = cells.top() - (cells.height() > 1 ? 1 : 0); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            text += pastedText(row < cells.top() ? model()->headerData(column, Qt::Horizontal)
                                                 : model()->index(row, column).data(Qt::EditRole));
            text += column < cells.right() ? u'\t' : u'\n';
        }
    }
    return text;
}

}  // namespace covaria::widgets
