#include "app/gui/dialogs/import_dialog.h"

#include "core/io/import_settings.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/source.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/forms/side_panel.h"
#include "widgets/style/window_size.h"
#include "widgets/tables/data_view.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QTableWidget>

namespace covaria::gui {

namespace {

void addLabelled(QBoxLayout& layout, const QString& text, QWidget* field) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    layout.addWidget(label);
    layout.addWidget(field, 1);
}

/// The settings that mean nothing for a file's format. Types have their own control.
QStringList hiddenKeys(const io::SourceFacts& facts) {
    QStringList keys{"type"};
    if (!facts.format.isEmpty()) {
        keys << (facts.sheets.isEmpty() ? QStringList{"sheet", "all-sheets"} : QStringList());
        keys << (facts.format == "text" || facts.rearranged ? QStringList() : QStringList("separator"));
    }
    if (!facts.format.isEmpty() && facts.encoding.isEmpty()) {
        keys << "encoding";
    }
    return keys;
}

}  // namespace

ImportDialog::ImportDialog(OpenedData::Origin origin, QWidget* parent)
    : PreviewDialog(150, parent), attempt_{std::move(origin)},
      types_(attempt_.origin.settings.value("type").toStringList()),
      form_(new widgets::OptionsForm(Settings(io::importOptionSpecs(), attempt_.origin.settings), {})),
      remarks_(new widgets::DocumentView), tabs_(new QTabWidget), table_(new widgets::DataView),
      opening_(new QTableWidget), column_(new QComboBox), type_(new QComboBox), flags_(new QLineEdit),
      open_(new QPushButton(Tr::tr("Open"))) {
    const io::DataSource& source = attempt_.origin.source;
    setWindowTitle(
        Tr::tr("Import %1")
            .arg(printable(source.path.isEmpty() ? source.name : QFileInfo(source.path).fileName())));
    widgets::resizeWithinScreen(*this, {1200, 660});
    remarks_->fitToContent(10 * fontMetrics().height());
    tabs_->addTab(createTableTab(), Tr::tr("As it will &open"));
    tabs_->addTab(createFileTab(), Tr::tr("As in the &file"));
    auto* main = new QVBoxLayout;
    main->setContentsMargins(widgets::space::medium, widgets::space::medium, 0, widgets::space::medium);
    main->setSpacing(widgets::space::medium);
    main->addWidget(remarks_);
    main->addWidget(tabs_, 1);
    auto* flags = new QHBoxLayout;
    flags_->setObjectName("flags");
    flags_->setReadOnly(true);
    flags_->setPlaceholderText(Tr::tr("no flag is needed"));
    auto* reveal = new QPushButton(Tr::tr("On the command &line"));
    reveal->setObjectName("showFlags");
    reveal->setCheckable(true);
    reveal->setAutoDefault(false);
    reveal->setToolTip(Tr::tr("Shows these settings as a script would give them."));
    flags_->setAccessibleName(reveal->text().remove(u'&'));
    flags_->hide();
    connect(reveal, &QPushButton::toggled, flags_, &QWidget::setVisible);
    flags->addWidget(reveal, 0, Qt::AlignLeft);
    flags->addWidget(flags_, 1);
    flags->addWidget(progress_);
    main->addLayout(flags);
    QVBoxLayout* panel = widgets::layOutWithPanel(*this, main, Tr::tr("How to read it"), 22);
    panel->addWidget(widgets::scrolling(form_), 1);
    panel->addLayout(createButtons());

    connect(form_, &widgets::OptionsForm::changed, this, &ImportDialog::schedule);
    form_->setHiddenKeys(hiddenKeys(attempt_.origin.facts));
    computePreview();
}

QWidget* ImportDialog::createTableTab() {
    table_->setObjectName("preview");
    table_->dataModel().showTypes();
    column_->setObjectName("typedColumn");
    column_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    type_->setObjectName("columnType");
    type_->addItem(Tr::tr("automatic"));
    for (const ColumnKind kind : columnKinds) {
        type_->addItem(kindLabel(kind), kindKey(kind));
    }
    auto* chooser = new QHBoxLayout;
    chooser->setSpacing(widgets::space::medium);
    addLabelled(*chooser, Tr::tr("&Column"), column_);
    addLabelled(*chooser, Tr::tr("&Type"), type_);
    chooser->addStretch(1);
    auto* tab = new QWidget;
    auto* layout = new QVBoxLayout(tab);
    layout->addLayout(chooser);
    layout->addWidget(table_, 1);
    connect(table_->selectionModel(), &QItemSelectionModel::currentColumnChanged, this,
            [this](const QModelIndex& cell) {
                if (const int item = column_->findText(printable(
                        attempt_.data && cell.isValid() ? attempt_.data->table->columns[cell.column()].name
                                                        : QString()));
                    item >= 0) {
                    column_->setCurrentIndex(item);
                }
            });
    connect(column_, &QComboBox::currentIndexChanged, this, &ImportDialog::showType);
    connect(type_, &QComboBox::activated, this, [this] { chooseType(type_->currentData().toString()); });
    return tab;
}

QWidget* ImportDialog::createFileTab() {
    opening_->setObjectName("opening");
    opening_->setAccessibleName(Tr::tr("The start of the file"));
    opening_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    opening_->setSelectionBehavior(QAbstractItemView::SelectRows);
    opening_->setSelectionMode(QAbstractItemView::SingleSelection);
    opening_->setTabKeyNavigation(false);
    opening_->setWordWrap(false);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(new QLabel(Tr::tr("The chosen row holds")));
    for (const auto& [key, text] : {std::pair{"header-row", Tr::tr("the names")},
                                    {"units-row", Tr::tr("the units")},
                                    {"data-row", Tr::tr("the first data")}}) {
        auto* button = new QPushButton(text);
        button->setObjectName(QStringLiteral("set-") + key);
        button->setAutoDefault(false);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, setting = QString(key)] {
            if (opening_->currentRow() >= 0) {
                form_->setValue(setting,
                                qlonglong{attempt_.origin.facts.opening[opening_->currentRow()].number});
            }
        });
    }
    buttons->addStretch();
    auto* tab = new QWidget;
    auto* layout = new QVBoxLayout(tab);
    layout->addLayout(buttons);
    layout->addWidget(opening_, 1);
    return tab;
}

QLayout* ImportDialog::createButtons() {
    auto* box = new QDialogButtonBox(QDialogButtonBox::Cancel);
    open_->setObjectName("openImport");
    box->addButton(open_, QDialogButtonBox::AcceptRole);
    box->addButton(Tr::tr("Reset"), QDialogButtonBox::ResetRole)->setObjectName("resetImport");
    open_->setDefault(true);
    for (QPushButton* button : box->findChildren<QPushButton*>()) {
        button->setAutoDefault(button == open_);
    }
    connect(box, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(box, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(box->findChild<QPushButton*>("resetImport"), &QPushButton::clicked, this, [this] {
        types_.clear();
        for (const OptionSpec& option : io::importOptionSpecs()) {
            form_->setValue(option.key, {});
        }
    });
    auto* layout = new QHBoxLayout;
    layout->addWidget(box);
    return layout;
}

void ImportDialog::computePreview() {
    OpenedData::Origin origin = attempt_.origin;
    const Settings settings = form_->settings();
    origin.settings = settings.given();
    flags_->setText(settings.asFlags());
    const auto work = [origin](RunMonitor& monitor) {
        return readWithSettings(origin, RunContext(0, &monitor));
    };
    jobs_.submit(this, {}, work, [this, origin](ReadAttempt attempt, const JobQueue::Outcome& outcome) {
        if (!outcome.cancelled) {
            showAttempt(outcome.succeeded() ? std::move(attempt)
                                            : ReadAttempt{.origin = origin, .error = outcome.error});
        }
    });
}

void ImportDialog::showAttempt(ReadAttempt attempt) {
    attempt_ = std::move(attempt);
    const io::SourceFacts& facts = attempt_.origin.facts;
    Document remarks{Tr::tr("How the file was read")};
    remarks.addText(attempt_.data ? attempt_.data->opening.summary : QString());
    remarks.addParagraphs(Paragraph::Tone::Warning,
                          attempt_.data ? attempt_.data->table->warnings : QStringList(attempt_.error));
    remarks_->setDocument(remarks);
    table_->setTable(attempt_.data ? attempt_.data->table : std::make_shared<Table>());
    // A setting that is half typed fails before anything is known; the form must not change under the user.
    if (!facts.format.isEmpty()) {
        form_->setHiddenKeys(hiddenKeys(facts));
        form_->setSuggestions("sheet", facts.sheets);
        form_->setGuesses(views::guessedSettings(facts));
    }
    if (!facts.columns.isEmpty()) {
        form_->setColumns(facts.columns);
        const QString chosenColumn = currentColumn();
        column_->clear();
        for (const QString& name : facts.columns) {
            column_->addItem(printable(name), name);
        }
        column_->setCurrentIndex(std::max(0, column_->findData(chosenColumn)));
        // After a change of header, a type may name a column that is gone.
        if (types_.removeIf([&](const QString& entry) {
                return !facts.columns.contains(entry.section(u'=', 0, -2));
            }) > 0) {
            chooseType(type_->currentData().toString());
        }
    }
    showOpening();
}

void ImportDialog::showOpening() {
    const io::SourceFacts& facts = attempt_.origin.facts;
    opening_->setRowCount(static_cast<int>(facts.opening.size()));
    opening_->setColumnCount(facts.opening.empty() ? 0
                                                   : static_cast<int>(facts.opening.front().cells.size()));
    const widgets::Theme theme = widgets::Theme::of(palette(), font());
    for (int row = 0; row < opening_->rowCount(); ++row) {
        const auto& [number, cells] = facts.opening[row];
        const QMap<Index, QString> roles{{facts.headerRow, Tr::tr("names")},
                                         {facts.unitsRow, Tr::tr("units")},
                                         {facts.dataRow, Tr::tr("data")}};
        opening_->setVerticalHeaderItem(
            row, new QTableWidgetItem(withUnit(formatCount(number), roles.value(number))));
        for (int j = 0; j < opening_->columnCount(); ++j) {
            auto* item = new QTableWidgetItem(printable(cells[j]));
            if (number == facts.headerRow || number == facts.unitsRow) {
                item->setBackground(theme.tint(theme.colour(Hue::Blue), 0.13));
            } else if (number < facts.dataRow) {
                item->setForeground(palette().placeholderText());
            }
            opening_->setItem(row, j, item);
        }
    }
    for (int j = 0; j < opening_->columnCount(); ++j) {
        opening_->setHorizontalHeaderItem(j, new QTableWidgetItem(io::columnLetters(j)));
    }
}

void ImportDialog::showProgress() {
    progress_->setVisible(jobs_.busy());
    open_->setEnabled(settled() && attempt_.data);
}

QString ImportDialog::currentColumn() const {
    return column_->currentData().toString();
}

void ImportDialog::showType() {
    type_->setCurrentIndex(0);
    for (const QString& entry : std::as_const(types_)) {
        if (entry.section(u'=', 0, -2) == currentColumn()) {
            type_->setCurrentIndex(type_->findData(entry.section(u'=', -1)));
        }
    }
}

void ImportDialog::chooseType(const QString& kind) {
    types_.removeIf([this](const QString& entry) { return entry.section(u'=', 0, -2) == currentColumn(); });
    if (!kind.isEmpty() && column_->count() > 0) {
        types_ << currentColumn() + u'=' + kind;
    }
    form_->setValue("type", types_.isEmpty() ? QVariant() : types_);
}

void ImportDialog::accept() {
    if (settled() && attempt_.data) {
        emit chosen(*attempt_.data);
        QDialog::accept();
    }
}

}  // namespace covaria::gui
