#include "widgets/forms/name_picker.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/search_field.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QListWidget>
#include <QVBoxLayout>

namespace covaria::widgets {

QWidget* createNamePicker(const QStringList& names, const QStringList& ticked,
                          const std::function<void(const QStringList&)>& edit) {
    constexpr int shownRows = 7;
    auto* picker = new QWidget;
    QLineEdit* search = columnSearchField();
    auto* list = new QListWidget;
    auto* layout = new QVBoxLayout(picker);
    layout->setContentsMargins({});
    layout->setSpacing(space::small);
    layout->addWidget(search);
    layout->addWidget(list);
    picker->setFocusProxy(list);
    picker->setMinimumWidth(13 * picker->fontMetrics().height());
    search->setPlaceholderText(Tr::tr("Find"));
    search->setHidden(names.size() <= shownRows);
    list->setAccessibleName(Tr::tr("Columns"));
    list->setUniformItemSizes(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setTextElideMode(Qt::ElideMiddle);
    for (const QString& name : names) {
        auto* item = new QListWidgetItem(printable(name), list);
        item->setToolTip(plainToolTip(name));
        item->setCheckState(ticked.contains(name) ? Qt::Checked : Qt::Unchecked);
    }
    list->setFixedHeight(std::clamp(list->count(), 1, shownRows) *
                             std::max(list->sizeHintForRow(0), space::large) +
                         space::small);
    QObject::connect(search, &QLineEdit::textChanged, list, [list](const QString& text) {
        for (int row = 0; row < list->count(); ++row) {
            list->setRowHidden(row, !list->item(row)->text().contains(text, Qt::CaseInsensitive));
        }
    });
    QObject::connect(list, &QListWidget::itemChanged, list, [list, names, edit] {
        QStringList chosen;
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked) {
                chosen << names[row];
            }
        }
        edit(chosen);
    });
    return picker;
}

}  // namespace covaria::widgets
