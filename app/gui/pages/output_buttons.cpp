#include "app/gui/pages/output_buttons.h"

#include "app/gui/dialogs/file_prompts.h"
#include "app/report/printout.h"
#include "core/analyses/file_writer.h"
#include "core/text/flag_hints.h"
#include "core/text/tr.h"
#include "core/views/formula.h"
#include "widgets/style/labels.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>
#include <QToolTip>

namespace covaria::gui {

OutputButtons::OutputButtons(const std::vector<analyses::OutputSpec>& outputs, JobQueue& jobs) : jobs_(jobs) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (const analyses::OutputSpec& output : outputs) {
        buttons_.emplace_back(output, addButton("output-" + output.key, output.label, output.help));
        connect(buttons_.back().second, &QPushButton::clicked, this, [this, output] { ask(output); });
    }
    formula_ = addButton("copyFormula", Tr::tr("Copy as an Excel formula"), QString());
    addition_ = addButton("addColumn", Tr::tr("Add the regimes to the table"),
                          Tr::tr("The new column is ignored at first. The regimes were estimated from the "
                                 "response, so they would seem to explain it better than they really do."));
    connect(formula_, &QPushButton::clicked, this, &OutputButtons::copyFormula);
    connect(addition_, &QPushButton::clicked, this, &OutputButtons::additionRequested);
    setResult(std::make_shared<analyses::AnalysisResult>(), nullptr);
}

QPushButton* OutputButtons::addButton(const QString& name, const QString& label, const QString& help) {
    auto* button = new QPushButton(label);
    button->setObjectName(name);
    button->setToolTip(widgets::helpToolTip(label, help));
    layout()->addWidget(button);
    return button;
}

void OutputButtons::setResult(std::shared_ptr<const analyses::AnalysisResult> result,
                              std::shared_ptr<const Table> table) {
    result_ = std::move(result);
    table_ = std::move(table);
    for (const auto& [output, button] : buttons_) {
        button->setEnabled(result_->writers.contains(output.key));
    }
    const views::ExcelFormula formula = result_->formula.value_or(views::ExcelFormula());
    formula_->setVisible(result_->formula.has_value());
    formula_->setToolTip(!formula.text.isEmpty()
                             ? Tr::tr("Paste the formula into row %1 of the original data file, and fill it "
                                      "down. It gives an error in any row that has a missing value.")
                                   .arg(formula.row)
                             : withoutFlagHints(formula.obstacle));
    addition_->setVisible(result_->addition.has_value());
}

void OutputButtons::showThoseFor(const Settings& settings) {
    for (const auto& [output, button] : buttons_) {
        button->setVisible(settings.applies({.appliesWhen = output.appliesWhen}));
    }
}

void OutputButtons::copyFormula() {
    const views::ExcelFormula formula = result_->formula.value_or(views::ExcelFormula());
    if (!formula.text.isEmpty()) {
        QGuiApplication::clipboard()->setText(views::localFormula(formula.text, QLocale()));
        QToolTip::showText(formula_->mapToGlobal(formula_->rect().bottomLeft()), formula_->toolTip(),
                           formula_);
    } else {
        emit failed(Tr::tr("There is no formula to copy. %1 Use Predict instead.").arg(formula.obstacle));
    }
}

void OutputButtons::ask(const analyses::OutputSpec& output) {
    askWhereToSave(this, QString(output.label).remove(u'…'), output.filters,
                   [this, output](const QString& path) { write(output, path); });
}

void OutputButtons::write(const analyses::OutputSpec& output, const QString& path) {
    if (!result_->writers.contains(output.key)) {
        emit failed(Tr::tr("The data has changed since this result was computed. Run the page again first."));
    } else if (result_->savesModel(output.key) && !result_->model->sample.sourceRows.empty()) {
        askAboutRows(output, path);
    } else {
        startWriting(output, report::writerFor(*result_, output.key, path), path);
    }
}

void OutputButtons::askAboutRows(const analyses::OutputSpec& output, const QString& path) {
    auto* box = new QMessageBox(QMessageBox::Question, Tr::tr("Real rows in the model"),
                                withoutFlagHints(model::realRowsSentence(*result_->model)),
                                QMessageBox::Cancel, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    for (const bool keeps : {true, false}) {
        QPushButton* button = box->addButton(
            keeps ? Tr::tr("Save with the rows") : Tr::tr("Leave the rows out"), QMessageBox::AcceptRole);
        button->setObjectName(keeps ? "withRows" : "withoutRows");
        const analyses::OutputWriter writer =
            analyses::fileWriter([keeps, saved = result_->model](const QString& where) {
                model::saveModel(keeps ? *saved : model::withoutRows(*saved), where);
            });
        connect(button, &QPushButton::clicked, this, [=, this] { startWriting(output, writer, path); });
    }
    box->open();
}

void OutputButtons::startWriting(const analyses::OutputSpec& output, const analyses::OutputWriter& writer,
                                 const QString& path) {
    const auto work = [=, table = table_](RunMonitor& monitor) {
        output.checkName(path);
        // The seeds are the command line's, so that both write the same file.
        return writer(*table, path, RunContext(0, &monitor).part(0, 1));
    };
    jobs_.submit(this, Tr::tr("Saving"), work, [this, path](const QStringList& paths, const auto& outcome) {
        if (outcome.succeeded()) {
            emit written(paths);
        } else {
            emit failed(outcome.cancelled ? Tr::tr("Saving %1 was cancelled.").arg(path) : outcome.error);
        }
    });
}

}  // namespace covaria::gui
