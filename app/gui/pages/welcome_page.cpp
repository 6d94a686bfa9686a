#include "app/gui/pages/welcome_page.h"

#include "core/simulation/examples.h"
#include "core/text/tr.h"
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
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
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
    auto* lists = new QHBoxLayout;
    lists->addLayout(createExamples(), 1);
    lists->addLayout(createRecent(recentFiles), 1);

    auto* column = new QWidget;
    column->setMaximumWidth(54 * fontMetrics().height());
    auto* layout = new QVBoxLayout(column);
    layout->setSpacing(widgets::space::page);
    layout->addStretch(1);
    layout->addLayout(header);
    layout->addWidget(createDropTarget());
    layout->addLayout(lists);
    layout->addStretch(2);
    (new QHBoxLayout(this))->addWidget(column);
}

QWidget* WelcomePage::createDropTarget() const {
    auto* target = new DashedFrame;
    auto* browse = new QPushButton(Tr::tr("Open a file…"));
    connect(browse, &QPushButton::clicked, this, &WelcomePage::browseRequested);
    auto* layout = new QVBoxLayout(target);
    layout->setContentsMargins(widgets::space::page, widgets::space::page, widgets::space::page,
                               widgets::space::page);
    layout->setSpacing(widgets::space::medium + widgets::space::small);
    layout->addWidget(new QLabel(Tr::tr("Drop one CSV or Excel export here, or several, or paste a table")),
                      0, Qt::AlignHCenter);
    layout->addWidget(browse, 0, Qt::AlignHCenter);
    return target;
}

QVBoxLayout* WelcomePage::createExamples() {
    auto* layout = new QVBoxLayout;
    layout->setSpacing(widgets::space::small);
    layout->addWidget(widgets::headingLabel(Tr::tr("Examples")));
    for (const simulation::Example& example : simulation::examples()) {
        QCommandLinkButton* button = linkButton(example.title, example.summary);
        button->setObjectName(example.key);
        connect(button, &QPushButton::clicked, this, [this, key = example.key] { emit exampleChosen(key); });
        layout->addWidget(button);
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
