#include "widgets/forms/completing_edit.h"

#include "widgets/style/theme.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QRegularExpression>
#include <QTextBlock>

namespace covaria::widgets {

CompletingEdit::CompletingEdit(const QStringList& names)
    : names_(names), completer_(new QCompleter(names, this)) {
    setTabChangesFocus(true);
    completer_->setWidget(this);
    completer_->setCaseSensitivity(Qt::CaseInsensitive);
    completer_->setFilterMode(Qt::MatchContains);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &CompletingEdit::complete);
}

bool CompletingEdit::isCompleting() const {
    return completer_->popup()->isVisible();
}

QString CompletingEdit::typedName() const {
    static const QRegularExpression ending(R"([^,=+\s][^,=+]*\z)");
    return ending.match(textCursor().block().text().first(textCursor().positionInBlock()).right(300))
        .captured();
}

std::optional<QString> CompletingEdit::searchedFor(const QString& typed) const {
    // A number is no name, though many a tag holds one.
    const bool isNumber =
        !typed.isEmpty() && !typed.front().isLetter() &&
        std::ranges::none_of(names_, [&](const QString& name) { return name.startsWith(typed); });
    return typed.isEmpty() || isNumber || names_.contains(typed) ? std::nullopt : std::optional(typed);
}

void CompletingEdit::complete(const QString& name) {
    QTextCursor cursor = textCursor();
    cursor.setPosition(cursor.position() - static_cast<int>(typedName().size()), QTextCursor::KeepAnchor);
    cursor.insertText(name);
    setTextCursor(cursor);
}

void CompletingEdit::keyPressEvent(QKeyEvent* event) {
    if (isCompleting() && QList<int>{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Escape}.contains(event->key())) {
        event->ignore();  // The completer takes these.
        return;
    }
    QPlainTextEdit::keyPressEvent(event);
    const QString typed = typedName();
    const std::optional<QString> searched = searchedFor(typed);
    completer_->setCompletionPrefix(searched.value_or(QString()));
    QAbstractItemView* popup = completer_->popup();
    if (!searched || typed == completer_->currentCompletion() || event->text().isEmpty()) {
        popup->hide();
        return;
    }
    QRect place = cursorRect();
    place.setWidth(std::min(popup->sizeHintForColumn(0) + 2 * space::large, window()->width() / 2));
    completer_->complete(place);
    popup->setCurrentIndex(completer_->completionModel()->index(0, 0));
}

}  // namespace covaria::widgets
