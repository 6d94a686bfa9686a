#pragma once

#include <QObject>
#include <QPoint>
#include <QStringList>

namespace covaria::widgets {

/// Makes the names of columns clickable in paragraphs, tables and plots.
class NameLinks : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void setNames(QStringList names) { names_ = std::move(names); }
    /// The widget, and all inside it.
    void watch(QWidget& widget);

    /// The name under a point of a watched widget; empty if there is none.
    QString nameAt(const QWidget& widget, const QPoint& point) const;

signals:
    void clicked(const QString& name);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString quotedNameAt(const QString& text, qsizetype position) const;
    QString subjectOf(const QString& text) const;

    QStringList names_;
    QPoint pressed_;
};

}  // namespace covaria::widgets
