#include "app/gui/dialogs/match_dialog.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/style/labels.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QScrollArea>
#include <QStringListModel>

namespace covaria::gui {

void askToMatchColumns(QWidget* parent, const QStringList& lost, const QStringList& fresh,
                       const std::function<void(const QMap<QString, QString>&)>& then) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("matchColumns");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Match the columns"));
    dialog->setMinimumWidth(32 * dialog->fontMetrics().height());
    auto* rows = new QWidget;
    auto* form = new QFormLayout(rows);
    auto* choices = new QStringListModel(
        QStringList(Tr::tr("Not in the new file")) + mapped<QList>(fresh, printable), dialog);
    QList<QComboBox*> boxes;
    for (const QString& name : lost) {
        auto* label = new QLabel(printable(name));
        label->setTextFormat(Qt::PlainText);
        boxes << new QComboBox;
        boxes.last()->setModel(choices);
        boxes.last()->setAccessibleName(name);
        form->addRow(label, boxes.last());
    }
    auto* scroll = new QScrollArea;
    scroll->setWidget(rows);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    auto* error = new widgets::ParagraphLabel(Paragraph::Tone::Warning);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(new widgets::ParagraphLabel(
        Paragraph::Tone::Plain,
        Tr::tr("The new data lacks these columns. If one only has another name now, choose that name. The "
               "column then keeps its old name, its marks and its formulas. A column that is not in the new "
               "file loses its marks.")));
    layout->addWidget(scroll, 1);
    layout->addWidget(error);
    layout->addWidget(buttons);
    error->hide();
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        QMap<QString, QString> matches;
        for (Index k = 0; k < boxes.size(); ++k) {
            const QString name = fresh.value(boxes[k]->currentIndex() - 1);
            if (matches.contains(name)) {
                error->setText(Tr::tr("%1 can only stand for one column.").arg(quoted(name)));
                error->show();
                return;
            }
            if (!name.isEmpty()) {
                matches[name] = lost[k];
            }
        }
        dialog->accept();
        then(matches);
    });
    dialog->open();
}

}  // namespace covaria::gui
