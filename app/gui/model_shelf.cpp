#include "app/gui/model_shelf.h"

#include "app/gui/opener.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/file_dialogs.h"

namespace covaria {

std::vector<ModelShelf::Entry> ModelShelf::entries() const {
    std::vector<Entry> all = pages_;
    all.insert(all.end(), files_.begin(), files_.end());
    return all;
}

void ModelShelf::setPages(std::vector<Entry> pages) {
    if (pages != pages_) {
        pages_ = std::move(pages);
        emit changed();
    }
}

void ModelShelf::openFile(const QString& path) {
    const auto model = std::make_shared<SavedModel>();
    reading_.submit({this,
                     {},
                     [model, path](RunMonitor&) { *model = loadModel(path); },
                     [this, model, path](const JobQueue::Outcome& outcome) {
                         if (!outcome.succeeded()) {
                             emit failed(outcome.error);
                             return;
                         }
                         std::erase_if(files_, [&](const Entry& entry) { return entry.name == path; });
                         files_.push_back({path, model});
                         emit changed();
                     }});
}

void ModelShelf::clear() {
    reading_.discard(this);
    pages_.clear();
    files_.clear();
    emit changed();
}

ModelChooser::ModelChooser(ModelShelf& shelf) : shelf_(shelf) {
    setObjectName("modelChooser");
    setAccessibleName(Tr::tr("Model"));
    setToolTip(Tr::tr("The model to use: that of any page that has run, or one from a file."));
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
    const std::vector<ModelShelf::Entry> entries = shelf_.entries();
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
    QFileDialog* dialog =
        openDialog(this, Tr::tr("Open a model"), {Tr::tr("Covaria model (*.json)"), Tr::tr("All files (*)")});
    dialog->setDirectory(lastFolder());
    connect(dialog, &QFileDialog::fileSelected, this, &ModelChooser::choose);
    dialog->open();
}

}  // namespace covaria
