#include "widgets/name_links.h"

#include "core/text/format.h"
#include "widgets/plots/plot_view.h"
#include "widgets/style/labels.h"

#include <QApplication>
#include <QMouseEvent>
#include <QTableView>

namespace covaria::widgets {
namespace {

/// In a graph, one click chooses a node.
bool needsDoubleClick(const QWidget& widget) {
    const auto* view = qobject_cast<const PlotView*>(&widget);
    return view != nullptr && std::holds_alternative<GraphPlot>(view->plot());
}

}  // namespace

void NameLinks::watch(QWidget& widget) {
    const QWidgetList parts = widget.findChildren<QWidget*>() + QWidgetList{&widget};
    for (QWidget* part : parts) {
        const auto* table = qobject_cast<QTableView*>(part);
        if (table != nullptr || qobject_cast<ParagraphLabel*>(part) != nullptr ||
            qobject_cast<PlotView*>(part) != nullptr) {
            QWidget* surface = table != nullptr ? table->viewport() : part;
            surface->setMouseTracking(true);
            surface->installEventFilter(this);
        }
    }
}

QString NameLinks::quotedNameAt(const QString& text, qsizetype position) const {
    for (const QString& name : names_) {
        if (position >= 0 && text.contains(name)) {
            const QString marked = quoted(name);
            if (const qsizetype start = text.lastIndexOf(marked, position);
                start >= 0 && position < start + marked.size()) {
                return name;
            }
        }
    }
    return {};
}

/// The longest name that a label starts or ends with, as in "Speed (m/s)" or "Effect of Speed".
QString NameLinks::subjectOf(const QString& text) const {
    QString subject;
    for (const QString& name : names_) {
        const qsizetype rest = text.size() - name.size();
        if (name.size() <= subject.size() || rest < 0) {
            continue;
        }
        const bool opens =
            text.startsWith(name) && (rest == 0 || QStringView(u" =,:").contains(text[name.size()]));
        if (opens || (rest > 0 && text.endsWith(name) && text[rest - 1] == u' ')) {
            subject = name;
        }
    }
    return subject;
}

QString NameLinks::nameAt(const QWidget& widget, const QPoint& point) const {
    if (const auto* label = qobject_cast<const ParagraphLabel*>(&widget)) {
        return quotedNameAt(label->text(), label->letterAt(point));
    }
    if (const auto* view = qobject_cast<const PlotView*>(&widget)) {
        return subjectOf(view->figure().textAt(point));
    }
    const QVariant cell = qobject_cast<const QTableView*>(widget.parent())->indexAt(point).data(Qt::EditRole);
    return cell.typeId() == QMetaType::QString ? subjectOf(cell.toString()) : QString();
}

bool NameLinks::eventFilter(QObject* watched, QEvent* event) {
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    auto* widget = qobject_cast<QWidget*>(watched);
    if (mouse == nullptr || names_.isEmpty()) {
        return false;
    }
    const QString name = nameAt(*widget, mouse->pos());
    widget->setCursor(name.isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    pressed_ = event->type() == QEvent::MouseButtonPress ? mouse->pos() : pressed_;
    const bool still = (mouse->pos() - pressed_).manhattanLength() < QApplication::startDragDistance();
    if (event->type() ==
            (needsDoubleClick(*widget) ? QEvent::MouseButtonDblClick : QEvent::MouseButtonRelease) &&
        still && mouse->button() == Qt::LeftButton && mouse->modifiers() == Qt::NoModifier &&
        !name.isEmpty()) {
        emit clicked(name);
    }
    return false;
}

}  // namespace covaria::widgets
