#include "app/gui/pages/welcome_page.h"

#include "core/simulation/examples.h"
#include "core/text/tr.h"
#include "widgets/forms/side_panel.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDir>
#include <QPainter>

namespace covaria::gui {
namespace {

class DashedFrame : public QWidget {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().color(QPalette::PlaceholderText), 1.2, Qt::DashLine));
        painter.setBrush(palette().alternateBase());
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), widgets::space::medium,
                                widgets::space::medium);
    }
};

QCommandLinkButton* linkButton(QString title, QString description) {
    auto* button = new QCommandLinkButton(title.replace(u'&', "&&"), description.replace(u'&', "&&"));
    button->setIcon({});
    button->setIconSize({0, 0});
    button->setCursor(Qt::PointingHandCursor);
    return button;
}

}  // namespace

WelcomePage::WelcomePage(const QStringList& recentFiles) {
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/covaria.svg").pixmap(64, 64));
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(widgets::headingLabel(QCoreApplication::applicationName(), 2.2));
    words->addWidget(new widgets::ParagraphLabel(
        Paragraph::Tone::Finding,
        Tr::tr("Find what drives a defect, among hundreds of correlated columns.")));
    auto* header = new QHBoxLayout;
    header->addWidget(logo);
    header->addLayout(words, 1);
    auto* files = new QVBoxLayout;
    files->addWidget(createDropTarget());
    files->addLayout(createRecent(recentFiles), 1);
    auto* lists = new QHBoxLayout;
    lists->addLayout(files, 2);
    lists->addLayout(createExamples(), 5);

    auto* column = new QWidget;
    column->setMaximumWidth(84 * fontMetrics().height());
    auto* layout = new QVBoxLayout(column);
    layout->setSpacing(widgets::space::page);
    layout->addStretch(1);
    layout->addLayout(header);
    layout->addLayout(lists);
    layout->addStretch(2);
    // In a small window the page scrolls, where a layout would cut the descriptions short.
    auto* page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    (new QHBoxLayout(page))->addWidget(column);
    auto* whole = new QHBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(widgets::scrolling(page));
}

QWidget* WelcomePage::createDropTarget() const {
    auto* target = new DashedFrame;
    auto* browse = new QPushButton(Tr::tr("Open a file…"));
    connect(browse, &QPushButton::clicked, this, &WelcomePage::browseRequested);
    auto* layout = new QVBoxLayout(target);
    layout->setContentsMargins(widgets::space::page, widgets::space::page, widgets::space::page,
                               widgets::space::page);
    layout->setSpacing(widgets::space::medium + widgets::space::small);
    auto* invitation = new QLabel(Tr::tr("Drop one or more CSV or Excel files here, or paste a table."));
    invitation->setWordWrap(true);
    invitation->setAlignment(Qt::AlignHCenter);
    layout->addWidget(invitation);
    layout->addWidget(browse, 0, Qt::AlignHCenter);
    return target;
}

QVBoxLayout* WelcomePage::createExamples() {
    auto* layout = new QVBoxLayout;
    layout->setSpacing(widgets::space::small);
    layout->addWidget(widgets::headingLabel(Tr::tr("Examples")));
    constexpr int across = 2;
    auto* grid = new QGridLayout;
    layout->addLayout(grid);
    for (const simulation::Example& example : simulation::examples()) {
        QCommandLinkButton* button = linkButton(example.title, example.summary);
        button->setObjectName(example.key);
        connect(button, &QPushButton::clicked, this, [this, key = example.key] { emit exampleChosen(key); });
        const int place = grid->count();
        grid->addWidget(button, place / across, place % across);
        grid->setColumnStretch(place % across, 1);
    }
    layout->addStretch();
    return layout;
}

QVBoxLayout* WelcomePage::createRecent(const QStringList& recentFiles) {
    auto* layout = new QVBoxLayout;
    layout->setSpacing(widgets::space::small);
    layout->addWidget(widgets::headingLabel(Tr::tr("Recent files")));
    const auto shortened = [this](const QString& text) {
        return fontMetrics().elidedText(text, Qt::ElideMiddle, 18 * fontMetrics().height());
    };
    for (const QString& path : recentFiles.mid(0, 4)) {
        const QFileInfo file(path);
        QCommandLinkButton* button =
            linkButton(shortened(file.fileName()), shortened(QDir::toNativeSeparators(file.path())));
        connect(button, &QPushButton::clicked, this, [this, path] { emit fileChosen(path); });
        layout->addWidget(button);
    }
    if (recentFiles.isEmpty()) {
        layout->addWidget(new widgets::ParagraphLabel(
            Paragraph::Tone::Note, Tr::tr("The files that you open will be listed here.")));
    }
    layout->addStretch();
    return layout;
}

}  // namespace covaria::gui
