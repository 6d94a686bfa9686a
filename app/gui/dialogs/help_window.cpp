#include "app/gui/dialogs/help_window.h"

#include "core/text/tr.h"
#include "widgets/style/theme.h"
#include "widgets/style/window_size.h"

#include <QBoxLayout>
#include <QFile>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace covaria::gui {
namespace {

QString manualPage(const QString& name) {
    QFile file(":/docs/" + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// As links spell a heading.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])");
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

/// Qt's rendering of Markdown leaves tables and headings cramped, and pictures at their full size.
void tidy(QTextDocument& document, int width) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setCellPadding(widgets::space::small);
            format.setTopMargin(widgets::space::medium);
            format.setBottomMargin(widgets::space::medium);
            table->setFormat(format);
        }
    }
    for (QTextBlock block = document.begin().next(); block.isValid(); block = block.next()) {
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
            format.setTopMargin(widgets::space::page);
            QTextCursor(block).setBlockFormat(format);
        }
    }
    for (QTextCursor cursor(&document);
         !(cursor = document.find(QString(QChar::ObjectReplacementCharacter), cursor)).isNull();) {
        QTextImageFormat format = cursor.charFormat().toImageFormat();
        if (const QImage image(":/docs/" + format.name()); !image.isNull()) {
            document.addResource(
                QTextDocument::ImageResource, format.name(),
                image.scaledToWidth(std::min(width, image.width()), Qt::SmoothTransformation));
        }
    }
}

}  // namespace

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent), browser_(new QTextBrowser), contents_(new QListWidget) {
    setWindowTitle(Tr::tr("Manual"));
    widgets::resizeWithinScreen(*this, {1080, 660});
    browser_->setObjectName("manual");
    browser_->setAccessibleName(Tr::tr("Manual"));
    browser_->setOpenLinks(false);
    browser_->document()->setDocumentMargin(widgets::space::large);
    contents_->setWordWrap(true);
    contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    contents_->setAccessibleName(Tr::tr("Contents"));
    contents_->setFixedWidth(12 * fontMetrics().height());
    static const QRegularExpression entry(R"(\| \[(.+?)\]\((.+?)\))");
    for (const QRegularExpressionMatch& match : entry.globalMatch(manualPage("README.md"))) {
        (new QListWidgetItem(match.captured(1), contents_))->setData(Qt::UserRole, match.captured(2));
    }
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(contents_);
    layout->addWidget(browser_);
    connect(contents_, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { showTopic(item->data(Qt::UserRole).toString()); });
    connect(browser_, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { showTopic(link.toString()); });
}

void HelpWindow::showTopic(const QString& topic) {
    const QString page = topic.startsWith(u'#') ? page_ : topic.section(u'#', 0, 0);
    const QString text = manualPage(page);
    if (text.isEmpty()) {
        return;
    }
    show();
    raise();
    page_ = page;
    browser_->setMarkdown(text);
    tidy(*browser_->document(), browser_->viewport()->width() - 3 * widgets::space::page);
    const QSignalBlocker blocker(contents_);
    contents_->setCurrentIndex(
        contents_->model()->match(contents_->model()->index(0, 0), Qt::UserRole, page).value(0));
    for (QTextBlock block = browser_->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == topic.section(u'#', 1)) {
            browser_->moveCursor(QTextCursor::End);
            browser_->setTextCursor(QTextCursor(block));
        }
    }
}

}  // namespace covaria::gui
