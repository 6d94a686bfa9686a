#include "widgets/forms/file_dialogs.h"

namespace covaria::widgets {

QFileDialog* openDialog(QWidget* parent, const QString& title, const QStringList& filters) {
    auto* dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters(filters);
    return dialog;
}

QFileDialog* saveDialog(QWidget* parent, const QString& title, const QStringList& filters) {
    QFileDialog* dialog = openDialog(parent, title, filters);
    dialog->setFileMode(QFileDialog::AnyFile);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    const auto useFilter = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section(u'.', -1).chopped(1));
    };
    useFilter(filters.first());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useFilter);
    return dialog;
}

}  // namespace covaria::widgets
