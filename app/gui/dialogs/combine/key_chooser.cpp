#include "app/gui/dialogs/combine/key_chooser.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace covaria::gui {
namespace {

constexpr int mostKeyColumns = 5;

QComboBox* columnBox(const QString& name, const QString& accessibleName) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return box;
}

void listColumns(QComboBox& box, const QStringList& names) {
    box.clear();
    box.addItem(Tr::tr("none"));
    for (const QString& name : names) {
        box.addItem(printable(name), name);
    }
}

}  // namespace

KeyChooser::KeyChooser() {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new QLabel(Tr::tr("Match a column of the table with one of the file")));
    for (int k = 0; k < mostKeyColumns; ++k) {
        QComboBox* first = columnBox(QStringLiteral("firstKey%1").arg(k), Tr::tr("Column of the table"));
        QComboBox* second = columnBox(QStringLiteral("secondKey%1").arg(k), Tr::tr("Column of the file"));
        auto* line = new QWidget;
        auto* beside = new QHBoxLayout(line);
        beside->setContentsMargins({});
        beside->addWidget(first, 1);
        beside->addWidget(new QLabel("="));
        beside->addWidget(second, 1);
        layout->addWidget(line);
        rows_.emplace_back(first, second);
        connect(first, &QComboBox::activated, this, [first, second] {
            if (const int namesake = second->findData(first->currentData()); namesake >= 0) {
                second->setCurrentIndex(namesake);
            }
        });
        for (QComboBox* box : {first, second}) {
            connect(box, &QComboBox::activated, this, [this, first, second] {
                showOneSpare();
                if ((first->currentIndex() > 0) == (second->currentIndex() > 0)) {
                    emit changed();
                }
            });
        }
    }
    showOneSpare();
}

void KeyChooser::offer(const QStringList& firstColumns, const QStringList& secondColumns,
                       const std::vector<std::pair<QString, QString>>& key) {
    const bool listed =
        std::exchange(columns_, {firstColumns, secondColumns}) == std::pair(firstColumns, secondColumns);
    if (listed && !entries().isEmpty()) {
        return;
    }
    for (std::size_t k = 0; k < rows_.size(); ++k) {
        const auto [first, second] = rows_[k];
        listColumns(*first, firstColumns);
        listColumns(*second, secondColumns);
        if (k < key.size()) {
            first->setCurrentIndex(first->findData(key[k].first));
            second->setCurrentIndex(second->findData(key[k].second));
        }
    }
    showOneSpare();
}

QStringList KeyChooser::entries() const {
    QStringList entries;
    for (const auto& [first, second] : rows_) {
        if (first->currentIndex() > 0 && second->currentIndex() > 0) {
            entries << first->currentData().toString() + u'=' + second->currentData().toString();
        }
    }
    return entries;
}

void KeyChooser::showOneSpare() {
    bool afterChosen = true;
    for (const auto& [first, second] : rows_) {
        const bool chosen = first->currentIndex() > 0 || second->currentIndex() > 0;
        first->parentWidget()->setVisible(chosen || afterChosen);
        afterChosen = chosen;
    }
}

}  // namespace covaria::gui
