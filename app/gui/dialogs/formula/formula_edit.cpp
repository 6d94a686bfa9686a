#include "app/gui/dialogs/formula/formula_edit.h"

#include "core/prepare/formula/formula.h"
#include "widgets/style/theme.h"

#include <QRegularExpression>

namespace covaria::gui {
namespace {

QStringList completionsFor(const QStringList& columns) {
    QStringList words = mapped<QList>(columns, prepare::nameInFormula);
    std::ranges::transform(prepare::formulaFunctions(), std::back_inserter(words),
                           [](const QString& name) { return name + u'('; });
    return words;
}

}  // namespace

FormulaEdit::FormulaEdit(const QStringList& columns) : widgets::CompletingEdit(completionsFor(columns)) {
    setFixedHeight(4 * fontMetrics().lineSpacing() + widgets::space::medium);
}

void FormulaEdit::markFault(Index position, Index length) {
    QTextEdit::ExtraSelection mark{QTextCursor(document()), {}};
    const Index end = document()->characterCount() - 1;
    mark.cursor.setPosition(static_cast<int>(std::min(position, end)));
    mark.cursor.setPosition(static_cast<int>(std::min(position + length, end)), QTextCursor::KeepAnchor);
    const widgets::Theme theme = widgets::Theme::of(palette(), font());
    mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    mark.format.setUnderlineColor(theme.colour(Hue::Red));
    mark.format.setBackground(theme.tint(theme.colour(Hue::Red), 0.2));
    setExtraSelections(length > 0 ? QList{mark} : QList<QTextEdit::ExtraSelection>());
}

QString FormulaEdit::typedName() const {
    static const QRegularExpression ending(R"((\[[^\]]*|(?<![\p{L}\p{N}_."'])[\p{L}_][\p{L}\p{N}_.]*)\z)");
    const QString before = toPlainText().first(textCursor().position());
    const bool inText = before.count(u'"') % 2 == 1;
    return inText ? QString() : ending.match(before.right(300)).captured();
}

std::optional<QString> FormulaEdit::searchedFor(const QString& typed) const {
    if (QStringList{"", "and", "or", "not"}.contains(typed)) {
        return std::nullopt;
    }
    return typed.startsWith(u'[') ? typed.mid(1) : typed;
}

void FormulaEdit::keyPressEvent(QKeyEvent* event) {
    if (!isCompleting() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        emit entered();
    } else {
        widgets::CompletingEdit::keyPressEvent(event);
    }
}

}  // namespace covaria::gui
