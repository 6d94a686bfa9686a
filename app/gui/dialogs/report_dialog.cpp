#include "app/gui/dialogs/report_dialog.h"

#include "app/gui/dialogs/file_prompts.h"
#include "app/gui/window/banner.h"
#include "app/report/pdf.h"
#include "core/text/format.h"
#include "core/text/tr.h"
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
      initial_(project.report), title_(new QLineEdit), notes_(new QPlainTextEdit), length_(new QComboBox),
      sections_(new QListWidget), arrows_(new QWidget), stale_(new Banner("staleSections")),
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
    layout->addWidget(stale_, 0, 0, 1, 2);
    layout->addLayout(createChoices(initial_), 1, 0);
    layout->addWidget(pages_, 1, 1);
    layout->addWidget(error_, 2, 0, 1, 2);
    layout->addWidget(status_, 3, 0);
    layout->addWidget(buttons, 3, 1);
    layout->setRowStretch(1, 1);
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
    length_->setObjectName("reportLength");
    length_->addItems({Tr::tr("Summary, for a manager"), Tr::tr("Full report, with appendices")});
    length_->setCurrentIndex(layout.hasAppendices() ? 1 : 0);
    auto* arrows = new QHBoxLayout(arrows_);
    arrows->setContentsMargins({});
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
    add(Tr::tr("Contents", "of a report"), length_);
    add(Tr::tr("Title"), title_);
    add(Tr::tr("Notes"), notes_);
    add(Tr::tr("Sections"), sections_);
    form->addRow(arrows_);
    add(Tr::tr("Paper"), paper_);
    const auto later = [this] { refresh_.start(); };
    connect(title_, &QLineEdit::textChanged, this, later);
    connect(notes_, &QPlainTextEdit::textChanged, this, later);
    connect(length_, &QComboBox::currentIndexChanged, this, later);
    connect(length_, &QComboBox::currentIndexChanged, this, &ReportDialog::enableSections);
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
    const QStringList stale = report_->outOfDateNames();
    for (const QString& name : report_->sectionNames(layout)) {
        auto* item = new QListWidgetItem(stale.contains(name) ? Tr::tr("%1 (out of date)").arg(name) : name,
                                         sections_);
        item->setData(Qt::UserRole, name);
        item->setCheckState(layout.omitted.contains(name) || stale.contains(name) ? Qt::Unchecked
                                                                                  : Qt::Checked);
    }
    if (report_->opening() == nullptr) {
        length_->setCurrentIndex(1);
        length_->setEnabled(false);
        length_->setToolTip(Tr::tr("A summary needs up-to-date Findings. Press Analyse first."));
    }
    enableSections();
    if (!stale.isEmpty()) {
        stale_->display(Tr::tr("%1 {is|are} out of date, and left out of the report.", nullptr, stale.size())
                            .arg(formatNames(stale, 4)),
                        {{"runAgain", Tr::tr("Run again, then export"), [this] {
                              reject();
                              emit refreshWanted();
                          }}});
    }
}

void ReportDialog::enableSections() {
    sections_->setEnabled(length_->currentIndex() == 1);
    arrows_->setEnabled(length_->currentIndex() == 1);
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
    project::ReportLayout layout{title_->text(),   notes_->toPlainText(),       initial_.order,
                                 initial_.omitted, paper_->currentIndex() == 1, initial_.full};
    if (!report_) {
        return layout;
    }
    layout.order.clear();
    layout.omitted.clear();
    const QStringList stale = report_->outOfDateNames();
    for (int row = 0; row < sections_->count(); ++row) {
        const QString name = sections_->item(row)->data(Qt::UserRole).toString();
        const bool ticked = sections_->item(row)->checkState() == Qt::Checked;
        layout.order << name;
        if (ticked && stale.contains(name)) {
            layout.outOfDate << name;
        } else if (!ticked && (!stale.contains(name) || initial_.omitted.contains(name))) {
            // One that is only left out for its age comes back once it has run again.
            layout.omitted << name;
        }
    }
    // The usual order is not pinned, so that later results take their usual places.
    layout.order = layout.order == report_->sectionNames({}) ? QStringList() : layout.order;
    if (const bool full = length_->currentIndex() == 1;
        length_->isEnabled() && full != layout.hasAppendices()) {
        layout.full = full;
    }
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
    project::ReportLayout layout = reportLayout();
    layout.full = layout.hasAppendices() || report::Report::isWorkbook(path);
    const auto work = [path, report = report_, layout](RunMonitor& monitor) {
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
