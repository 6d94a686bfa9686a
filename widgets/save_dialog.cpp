#include "widgets/save_dialog.h"

namespace covaria {

QFileDialog* saveDialog(QWidget* parent, const QString& title, const QStringList& filters) {
    auto* dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    const auto useFilter = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section(u'.', -1).chopped(1));
    };
    useFilter(filters.first());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useFilter);
    return dialog;
}

}  // namespace covaria
