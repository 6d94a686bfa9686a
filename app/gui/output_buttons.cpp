#include "app/gui/output_buttons.h"

#include "app/gui/opener.h"
#include "core/text/tr.h"
#include "widgets/save_dialog.h"

#include <QBoxLayout>
#include <QPushButton>

namespace covaria {

OutputButtons::OutputButtons(const std::vector<OutputSpec>& outputs, JobQueue& jobs) : jobs_(jobs) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (const OutputSpec& output : outputs) {
        auto* button = new QPushButton(output.label);
        button->setObjectName("output-" + output.key);
        button->setToolTip(output.help);
        layout->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, output] { ask(output); });
    }
    setResult(nullptr, {});
}

OutputButtons::~OutputButtons() {
    jobs_.discard(this);
}

void OutputButtons::setResult(const AnalysisResult* result, std::weak_ptr<const Table> table) {
    table_ = std::move(table);
    writers_.clear();
    if (result && !table_.expired()) {
        writers_ = result->writers;
    }
    for (QPushButton* button : findChildren<QPushButton*>(Qt::FindDirectChildrenOnly)) {
        button->setEnabled(writers_.contains(button->objectName().section(u'-', 1)));
    }
}

void OutputButtons::ask(const OutputSpec& output) {
    QFileDialog* dialog = saveDialog(this, QString(output.label).remove(u'…'), output.filters);
    dialog->setDirectory(lastFolder());
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, output](const QString& path) { write(output, path); });
    dialog->open();
}

void OutputButtons::write(const OutputSpec& output, const QString& path) {
    const std::shared_ptr<const Table> table = table_.lock();
    if (!table || !writers_.contains(output.key)) {
        emit failed(Tr::tr("The data has changed since this result. Run it again, then save."));
        return;
    }
    const auto paths = std::make_shared<QStringList>();
    const auto work = [=, writer = writers_.at(output.key)](RunMonitor& monitor) {
        output.checkName(path);
        // The seeds are the command line's, so that both write the same file.
        *paths = writer(*table, path, RunContext(0, &monitor).part(0, 1));
    };
    jobs_.submit({this, Tr::tr("Saving"), work, [this, paths](const JobQueue::Outcome& outcome) {
                      if (outcome.succeeded()) {
                          emit written(*paths);
                      } else if (!outcome.cancelled) {
                          emit failed(outcome.error);
                      }
                  }});
}

}  // namespace covaria
