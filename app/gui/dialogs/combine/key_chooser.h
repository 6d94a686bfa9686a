#pragma once

#include <QWidget>

class QComboBox;

namespace covaria::gui {

/// Pairs of columns, one of each file, with room for one more.
class KeyChooser : public QWidget {
    Q_OBJECT

public:
    KeyChooser();

    void offer(const QStringList& firstColumns, const QStringList& secondColumns,
               const std::vector<std::pair<QString, QString>>& key);
    /// As the setting "on" takes them. Half a pair is left out.
    QStringList entries() const;

signals:
    void changed();

private:
    void showOneSpare();

    std::vector<std::pair<QComboBox*, QComboBox*>> rows_;
    std::pair<QStringList, QStringList> columns_;
};

}  // namespace covaria::gui
