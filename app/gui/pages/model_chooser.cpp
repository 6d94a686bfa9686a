#include "app/gui/pages/model_chooser.h"

#include "app/gui/work/preferences.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/file_dialogs.h"

namespace covaria::gui {

ModelChooser::ModelChooser(ModelShelf& shelf, QString excluded)
    : shelf_(shelf), excluded_(std::move(excluded)) {
    setObjectName("modelChooser");
    setAccessibleName(Tr::tr("Model"));
    setToolTip(Tr::tr(
        "Choose the model to use. It can come from any page that has been run, or from a model file."));
    setPlaceholderText(Tr::tr("No model yet"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    connect(&shelf, &ModelShelf::changed, this, &ModelChooser::refresh);
    connect(this, &QComboBox::activated, this, [this](int index) {
        if (index == count() - 1) {
            browse();
        } else {
            wanted_ = itemData(index).toString();
        }
        refresh();
    });
    refresh();
}

void ModelChooser::choose(const QString& name) {
    wanted_ = name;
    if (QFileInfo(name).isAbsolute()) {
        shelf_.openFile(name);
    }
    refresh();
}

void ModelChooser::refresh() {
    const std::vector<ModelShelf::Entry> entries =
        without(shelf_.entries(), [this](const ModelShelf::Entry& entry) { return entry.name == excluded_; });
    clear();
    for (const ModelShelf::Entry& entry : entries) {
        const QString name = printable(entry.name.section(u'/', -1));
        addItem(entry.current ? name : Tr::tr("%1 (out of date)").arg(name), entry.name);
    }
    addItem(Tr::tr("Open a model file…"));
    // No other model stands in for a file that is still being read, or is gone.
    const bool awaited = QFileInfo(wanted_).isAbsolute() && findData(wanted_) < 0;
    setCurrentIndex(entries.empty() || awaited ? -1 : std::max(0, findData(wanted_)));
    if (const ModelShelf::Entry now =
            currentIndex() < 0 ? ModelShelf::Entry{awaited ? wanted_ : QString()} : entries[currentIndex()];
        std::exchange(chosen_, now) != now) {
        emit modelChanged();
    }
}

void ModelChooser::browse() {
    QFileDialog* dialog = widgets::openDialog(this, Tr::tr("Open a model"),
                                              {Tr::tr("Covaria model (*.json)"), Tr::tr("All files (*)")});
    dialog->setDirectory(preferences::lastFolder());
    connect(dialog, &QFileDialog::fileSelected, this, &ModelChooser::choose);
    dialog->open();
}

}  // namespace covaria::gui
