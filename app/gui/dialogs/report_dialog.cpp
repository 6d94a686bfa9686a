#include "app/gui/dialogs/report_dialog.h"

#include "app/gui/dialogs/file_prompts.h"
#include "app/report/pdf.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace covaria::gui {

ReportDialog::ReportDialog(const project::Project& project, QWidget* parent)
    : QDialog(parent), name_(QFileInfo(project.table->name).completeBaseName().replace(u'.', u'-')),
      initial_(project.report), title_(new QLineEdit), notes_(new QPlainTextEdit), sections_(new QListWidget),
      paper_(new QComboBox), pages_(new QListWidget), status_(new QLabel(Tr::tr("Drawing…"))),
      error_(new widgets::ParagraphLabel(Paragraph::Tone::Warning)),
      export_(new QPushButton(Tr::tr("&Export…"))) {
    setWindowTitle(Tr::tr("Export report"));
    resize(parent->size() * 0.92);
    pages_->setObjectName("reportPages");
    pages_->setAccessibleName(Tr::tr("Preview"));
    pages_->setSelectionMode(QAbstractItemView::NoSelection);
    pages_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    pages_->setSpacing(widgets::space::medium);
    pages_->viewport()->setBackgroundRole(QPalette::Mid);
    export_->setObjectName("writeReport");
    export_->setEnabled(false);
    error_->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(export_, QDialogButtonBox::AcceptRole);
    auto* layout = new QGridLayout(this);
    layout->addLayout(createChoices(initial_), 0, 0);
    layout->addWidget(pages_, 0, 1);
    layout->addWidget(error_, 1, 0, 1, 2);
    layout->addWidget(status_, 2, 0);
    layout->addWidget(buttons, 2, 1);
    layout->setColumnStretch(0, 3);
    layout->setColumnStretch(1, 8);

    refresh_.setSingleShot(true);
    refresh_.setInterval(250);
    connect(&refresh_, &QTimer::timeout, this, &ReportDialog::refreshPreview);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReportDialog::askForPath);
    const auto work = [project](RunMonitor&) { return report::reportContents(project); };
    jobs_.submit(this, {}, work,
                 [this](const report::ReportContents& contents, const JobQueue::Outcome& outcome) {
                     showError(outcome.error);
                     drawPlots(contents, initial_);
                 });
}

QLayout* ReportDialog::createChoices(const project::ReportLayout& layout) {
    title_->setObjectName("reportTitle");
    title_->setText(layout.title);
    notes_->setObjectName("reportNotes");
    notes_->setPlainText(layout.notes);
    notes_->setTabChangesFocus(true);
    notes_->setFixedHeight(6 * fontMetrics().height());
    sections_->setObjectName("reportSections");
    sections_->setDragDropMode(QAbstractItemView::InternalMove);
    paper_->addItems({Tr::tr("A4"), Tr::tr("Letter")});
    paper_->setCurrentIndex(layout.letter ? 1 : 0);
    auto* arrows = new QHBoxLayout;
    for (const int step : {-1, 1}) {
        auto* button = new QPushButton(step < 0 ? Tr::tr("Move &up") : Tr::tr("Move &down"));
        button->setObjectName(step < 0 ? "sectionUp" : "sectionDown");
        button->setAutoDefault(false);
        arrows->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, step] { moveSection(step); });
    }
    auto* form = new QFormLayout;
    form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    const auto add = [form](const QString& label, QWidget* field) {
        field->setAccessibleName(label);
        form->addRow(label, field);
    };
    add(Tr::tr("Title"), title_);
    add(Tr::tr("Notes"), notes_);
    add(Tr::tr("Sections"), sections_);
    form->addRow(arrows);
    add(Tr::tr("Paper"), paper_);
    const auto later = [this] { refresh_.start(); };
    connect(title_, &QLineEdit::textChanged, this, later);
    connect(notes_, &QPlainTextEdit::textChanged, this, later);
    connect(paper_, &QComboBox::currentIndexChanged, this, later);
    connect(sections_, &QListWidget::itemChanged, this, later);
    connect(sections_->model(), &QAbstractItemModel::rowsMoved, this, later);
    return form;
}

void ReportDialog::drawPlots(const report::ReportContents& contents, const project::ReportLayout& layout) {
    const auto report = std::make_shared<report::Report>(contents);
    title_->setPlaceholderText(printable(report->title()));
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this, timer, report, layout] {
        if (!report->drawNext()) {
            timer->stop();
            report_ = report;
            listSections(layout);
            export_->setEnabled(true);
            refreshPreview();
        }
    });
    timer->start(0);
}

void ReportDialog::listSections(const project::ReportLayout& layout) {
    const QSignalBlocker blocker(sections_);
    for (const QString& name : report_->sectionNames(layout)) {
        (new QListWidgetItem(name, sections_))
            ->setCheckState(layout.omitted.contains(name) ? Qt::Unchecked : Qt::Checked);
    }
}

void ReportDialog::moveSection(int step) {
    const int row = sections_->currentRow();
    if (row >= 0 && row + step >= 0 && row + step < sections_->count()) {
        sections_->insertItem(row + step, sections_->takeItem(row));
        sections_->setCurrentRow(row + step);
        refresh_.start();
    }
}

project::ReportLayout ReportDialog::reportLayout() const {
    if (!report_) {
        return {title_->text(), notes_->toPlainText(), initial_.order, initial_.omitted,
                paper_->currentIndex() == 1};
    }
    project::ReportLayout layout{title_->text(), notes_->toPlainText(), {}, {}, paper_->currentIndex() == 1};
    for (int row = 0; row < sections_->count(); ++row) {
        layout.order << sections_->item(row)->text();
        layout.omitted << (sections_->item(row)->checkState() == Qt::Checked
                               ? QStringList()
                               : QStringList(layout.order.last()));
    }
    // The usual order is not pinned, so that later results take their usual places.
    layout.order = layout.order == report_->sectionNames({}) ? QStringList() : layout.order;
    return layout;
}

void ReportDialog::refreshPreview() {
    if (!report_) {
        return;
    }
    const double ratio = devicePixelRatioF();
    const double scale =
        ratio * std::min(1.0, (pages_->viewport()->width() - 2.0 * widgets::space::page) / 816);
    const auto work = [scale, report = report_, layout = reportLayout()](RunMonitor& monitor) {
        return report::reportPages(report->arranged(layout), scale, RunContext(0, &monitor));
    };
    jobs_.discard(pages_);
    jobs_.submit(pages_, {}, work,
                 [this, ratio](std::vector<QImage> images, const JobQueue::Outcome& outcome) {
                     showError(outcome.error);
                     while (pages_->count() > std::ssize(images)) {
                         delete pages_->item(pages_->count() - 1);
                     }
                     for (int page = 0; page < std::ssize(images); ++page) {
                         QListWidgetItem* item =
                             page < pages_->count() ? pages_->item(page) : new QListWidgetItem(pages_);
                         QPixmap picture = QPixmap::fromImage(std::move(images[page]));
                         picture.setDevicePixelRatio(ratio);
                         item->setData(Qt::DecorationRole, picture);
                         item->setData(Qt::AccessibleTextRole, Tr::tr("Page %1").arg(page + 1));
                     }
                     status_->setText(Tr::tr("%Ln {page|pages} as a PDF", nullptr, pages_->count()));
                 });
}

void ReportDialog::askForPath() {
    askWhereToSave(this, Tr::tr("Export report"), report::Report::filters(),
                   std::bind_front(&ReportDialog::write, this), Tr::tr("%1 report").arg(name_).trimmed());
}

void ReportDialog::write(const QString& path) {
    export_->setEnabled(false);
    status_->setText(Tr::tr("Writing the report"));
    const auto work = [path, report = report_, layout = reportLayout()](RunMonitor& monitor) {
        report->arranged(layout).write(path, RunContext(0, &monitor));
    };
    refresh_.stop();
    jobs_.discard(pages_);
    jobs_.submit({this, {}, work, [this, path](const JobQueue::Outcome& outcome) {
                      export_->setEnabled(true);
                      status_->clear();
                      showError(outcome.error);
                      if (outcome.succeeded()) {
                          emit written(path);
                          accept();
                      }
                  }});
}

void ReportDialog::showError(const QString& message) {
    error_->setText(message);
    error_->setVisible(!message.isEmpty());
}

}  // namespace covaria::gui
